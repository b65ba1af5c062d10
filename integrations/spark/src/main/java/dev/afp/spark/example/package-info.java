/** A program to try the integration with. */
@NullMarked
package dev.afp.spark.example;

import org.jspecify.annotations.NullMarked;
