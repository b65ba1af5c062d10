/** The search that learns from conflicts, without an LP. Internal. */
@NullMarked
package dev.afp.learning;

import org.jspecify.annotations.NullMarked;
