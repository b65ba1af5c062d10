/** The annealed pump: the Metropolis rule, hard variables, replicas, and the systems composed from them. Internal. */
@NullMarked
package dev.afp.anneal;

import org.jspecify.annotations.NullMarked;
