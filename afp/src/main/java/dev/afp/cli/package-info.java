/** The command line. Internal: scripts depend on its arguments, its output and its exit codes, not on these classes. */
@NullMarked
package dev.afp.cli;

import org.jspecify.annotations.NullMarked;
