/** The problem that the search sees for a model: its objective in a standard scale, and its logic as rows and switches. */
@NullMarked
package dev.afp.formulation;

import org.jspecify.annotations.NullMarked;
