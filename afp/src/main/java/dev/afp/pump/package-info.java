/** The feasibility pump: projection, rounding, perturbation, and the loop of a run. Internal. */
@NullMarked
package dev.afp.pump;

import org.jspecify.annotations.NullMarked;
