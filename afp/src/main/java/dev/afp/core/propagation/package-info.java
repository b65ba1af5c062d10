/** Bounds on a trail, with reasons, and learning from conflicts. */
@NullMarked
package dev.afp.core.propagation;

import org.jspecify.annotations.NullMarked;
