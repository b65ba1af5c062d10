/** The first solve of an LP: which method gives a slow simplex its start, and when. */
@NullMarked
package dev.afp.lp.start;

import org.jspecify.annotations.NullMarked;
