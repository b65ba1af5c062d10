/** The paper's six pumps, as compositions of walks, roundings, escapes and orders of stages. Internal. */
@NullMarked
package dev.afp.paper;

import org.jspecify.annotations.NullMarked;
