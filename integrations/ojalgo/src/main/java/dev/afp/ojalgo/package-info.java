/** AFP as a solver of ojAlgo. */
@NullMarked
package dev.afp.ojalgo;

import org.jspecify.annotations.NullMarked;
