/** The log of a solve, for programs. */
@NullMarked
package dev.afp.log;

import org.jspecify.annotations.NullMarked;
