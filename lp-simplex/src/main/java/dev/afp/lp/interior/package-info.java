/** The interior-point method for linear and convex quadratic programs. */
@NullMarked
package dev.afp.lp.interior;

import org.jspecify.annotations.NullMarked;
