/** Branch and cut: the root, the tree, branching, and dives. Internal. */
@NullMarked
package dev.afp.tree;

import org.jspecify.annotations.NullMarked;
