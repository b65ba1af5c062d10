/** Families and keys, read from the names of variables and rows. */
@NullMarked
package dev.afp.naming;

import org.jspecify.annotations.NullMarked;
