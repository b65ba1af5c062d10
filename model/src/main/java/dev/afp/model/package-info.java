/** The immutable model, its builder, solutions and the feasibility check. */
@NullMarked
package dev.afp.model;

import org.jspecify.annotations.NullMarked;
