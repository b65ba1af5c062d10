/** The bounded dual simplex. Internal. */
@NullMarked
package dev.afp.lp.dual;

import org.jspecify.annotations.NullMarked;
