/** The paper's experiments: its tables and its two figures. */
@NullMarked
package dev.afp.bench.paper;

import org.jspecify.annotations.NullMarked;
