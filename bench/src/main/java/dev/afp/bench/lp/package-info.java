/** Benchmarks of the simplex, beside HiGHS and ojAlgo and by itself. */
@NullMarked
package dev.afp.bench.lp;

import org.jspecify.annotations.NullMarked;
