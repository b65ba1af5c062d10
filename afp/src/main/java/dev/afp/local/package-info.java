/** Search without an LP: fix and propagate, feasibility jump, and tabu search on weighted violations. Internal. */
@NullMarked
package dev.afp.local;

import org.jspecify.annotations.NullMarked;
