/** Why a model is infeasible. */
@NullMarked
package dev.afp.diagnosis;

import org.jspecify.annotations.NullMarked;
