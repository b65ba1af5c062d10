/** Cutting planes: separators, and the pool that filters what they find. Internal. */
@NullMarked
package dev.afp.cuts;

import org.jspecify.annotations.NullMarked;
