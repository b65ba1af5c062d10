/** The default solver: its tasks on each problem and each thread. */
@NullMarked
package dev.afp.engine;

import org.jspecify.annotations.NullMarked;
