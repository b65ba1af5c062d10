/** Enumeration of a problem with few integer columns in a reduced basis of its lattice. */
@NullMarked
package dev.afp.lattice;

import org.jspecify.annotations.NullMarked;
