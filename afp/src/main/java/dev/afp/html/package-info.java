/** The report on a solve, as one HTML page. */
@NullMarked
package dev.afp.html;

import org.jspecify.annotations.NullMarked;
