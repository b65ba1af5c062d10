/** The default solver: who runs next, on which thread. Internal. */
@NullMarked
package dev.afp.portfolio;

import org.jspecify.annotations.NullMarked;
