/** Reads and writes models (MPS and LP) and solutions. */
@NullMarked
package dev.afp.io;

import org.jspecify.annotations.NullMarked;
