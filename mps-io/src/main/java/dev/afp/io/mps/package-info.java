/** The MPS format, fixed and free. Internal. */
@NullMarked
package dev.afp.io.mps;

import org.jspecify.annotations.NullMarked;
