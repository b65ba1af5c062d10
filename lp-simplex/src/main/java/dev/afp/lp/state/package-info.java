/** What the dual and the primal simplex share: the scaled LP, the basis with its values, pricing and proofs. Internal. */
@NullMarked
package dev.afp.lp.state;

import org.jspecify.annotations.NullMarked;
