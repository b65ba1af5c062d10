/** The bytes of the serial forms. */
@NullMarked
package dev.afp.serial;

import org.jspecify.annotations.NullMarked;
