/** Search by moves, without an LP. */
@NullMarked
package dev.afp.local;

import org.jspecify.annotations.NullMarked;
