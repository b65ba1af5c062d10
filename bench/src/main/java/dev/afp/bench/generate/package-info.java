/** Random models of the kinds that planners solve, at any size. */
@NullMarked
package dev.afp.bench.generate;

import org.jspecify.annotations.NullMarked;
