/** What a task is, and the pool that tasks share. */
@NullMarked
package dev.afp.core;

import org.jspecify.annotations.NullMarked;
