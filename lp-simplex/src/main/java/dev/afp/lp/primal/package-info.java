/** The primal simplex, for changes of costs and for cleaning up after the dual. Internal. */
@NullMarked
package dev.afp.lp.primal;

import org.jspecify.annotations.NullMarked;
