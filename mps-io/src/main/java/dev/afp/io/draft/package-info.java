/** A model as the readers gather it, and the names under which the writers put it out. Internal. */
@NullMarked
package dev.afp.io.draft;

import org.jspecify.annotations.NullMarked;
