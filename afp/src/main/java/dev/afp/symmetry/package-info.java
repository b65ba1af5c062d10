/** The symmetries of a problem's formulation. */
@NullMarked
package dev.afp.symmetry;

import org.jspecify.annotations.NullMarked;
