/** What the benchmark commands share: the model collection, tables, means and child processes. */
@NullMarked
package dev.afp.bench.support;

import org.jspecify.annotations.NullMarked;
