/** The sparse LU factors of a basis, their Forrest–Tomlin update, and the solves with them. Internal. */
@NullMarked
package dev.afp.lp.factor;

import org.jspecify.annotations.NullMarked;
