/** Values for the continuous columns once the integer ones have theirs. */
@NullMarked
package dev.afp.completion;

import org.jspecify.annotations.NullMarked;
