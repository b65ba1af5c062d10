/** The root with its cuts, and branch and bound. */
@NullMarked
package dev.afp.tree;

import org.jspecify.annotations.NullMarked;
