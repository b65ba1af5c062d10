/** The default solver's annealed pump: its terms, moves, chain and projection. Internal. */
@NullMarked
package dev.afp.pump;

import org.jspecify.annotations.NullMarked;
