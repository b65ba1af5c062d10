/** What is known of a problem: its inequalities, cliques, locks and the step of its objective. */
@NullMarked
package dev.afp.core.structure;

import org.jspecify.annotations.NullMarked;
