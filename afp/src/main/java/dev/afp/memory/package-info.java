/** What the parts of a search take of the heap, and how they take turns at one that is small. */
@NullMarked
package dev.afp.memory;

import org.jspecify.annotations.NullMarked;
