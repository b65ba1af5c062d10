/** What a task is, and the pool that tasks share. */
@NullMarked
package dev.afp.search;

import org.jspecify.annotations.NullMarked;
