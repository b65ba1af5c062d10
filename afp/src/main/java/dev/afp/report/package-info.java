/** What people and scripts read: the log, JSON, CSV, and the HTML report. Internal. */
@NullMarked
package dev.afp.report;

import org.jspecify.annotations.NullMarked;
