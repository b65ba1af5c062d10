/** Which task runs next. */
@NullMarked
package dev.afp.schedule;

import org.jspecify.annotations.NullMarked;
