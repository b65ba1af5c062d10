/** The simplex as the solver's own layers use it: by index, in minimisation form, on a shared budget. Internal. */
@NullMarked
package dev.afp.lp.engine;

import org.jspecify.annotations.NullMarked;
