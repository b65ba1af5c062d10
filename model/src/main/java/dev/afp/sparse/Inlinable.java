package dev.afp.sparse;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a method that does so little in each of so many calls that the JIT must be free to inline it. The build keeps
 * all other methods of afp.jar from that, if they have a loop or more than a few statements.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Inlinable {}
