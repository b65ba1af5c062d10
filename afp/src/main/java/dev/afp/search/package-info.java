/** What every search method shares: the problem, the budget, the incumbent and the counters. Internal. */
@NullMarked
package dev.afp.search;

import org.jspecify.annotations.NullMarked;
