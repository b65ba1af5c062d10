/** The sparse LDLᵀ factorisation of quasi-definite matrices: ordering, supernodes and dense kernels. */
@NullMarked
package dev.afp.lp.cholesky;

import org.jspecify.annotations.NullMarked;
