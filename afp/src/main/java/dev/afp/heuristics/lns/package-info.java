/** Large-neighbourhood search: sub-MIPs around the incumbent and the relaxation. Internal. */
@NullMarked
package dev.afp.heuristics.lns;

import org.jspecify.annotations.NullMarked;
