/** Small models with decimal data, and their exact answers. It shares no arithmetic with the solver. */
@NullMarked
package dev.afp.bench.exact;

import org.jspecify.annotations.NullMarked;
