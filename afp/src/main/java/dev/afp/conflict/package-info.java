/** Finds a small set of rows and bounds that make a problem infeasible. Internal. */
@NullMarked
package dev.afp.conflict;

import org.jspecify.annotations.NullMarked;
