/** Sparse vectors and matrices, and the deterministic work budget that their kernels charge. Internal. */
@NullMarked
package dev.afp.sparse;

import org.jspecify.annotations.NullMarked;
