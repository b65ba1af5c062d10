/** Quadratic objectives: the test of convexity, continuous programs, and the outer approximation that the tree works on. */
@NullMarked
package dev.afp.quadratic;

import org.jspecify.annotations.NullMarked;
