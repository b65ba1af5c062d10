/** The benchmark commands. Never shipped. */
@NullMarked
package dev.afp.bench;

import org.jspecify.annotations.NullMarked;
