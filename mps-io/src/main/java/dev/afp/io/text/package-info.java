/** Bytes in and out: unpacking, encodings, lines, names, numbers, and files that are replaced atomically. Internal. */
@NullMarked
package dev.afp.io.text;

import org.jspecify.annotations.NullMarked;
