/** AFP on Spark: many models at once, or many searches on one. */
@NullMarked
package dev.afp.spark;

import org.jspecify.annotations.NullMarked;
