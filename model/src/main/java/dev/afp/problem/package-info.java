/** A model as flat arrays in minimisation form, which is how every algorithm sees it. Internal. */
@NullMarked
package dev.afp.problem;

import org.jspecify.annotations.NullMarked;
