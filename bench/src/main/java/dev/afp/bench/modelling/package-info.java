/** What the modelling API costs, and the examples in the API of CP-SAT. */
@NullMarked
package dev.afp.bench.modelling;

import org.jspecify.annotations.NullMarked;
