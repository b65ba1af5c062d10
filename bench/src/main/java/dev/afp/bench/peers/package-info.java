/** The solvers that AFP is compared with. */
@NullMarked
package dev.afp.bench.peers;

import org.jspecify.annotations.NullMarked;
