package dev.afp.portfolio;

import dev.afp.problem.Problem;
import dev.afp.pump.PumpObserver;
import dev.afp.pump.PumpSettings;
import java.util.Set;

/**
 * How one portfolio is to work.
 *
 * @param off the parts that are switched off
 * @param depth 0 for the problem itself, 1 for a sub-MIP, 2 for a sub-MIP of that
 * @param treeWeight the tree's claim on the work; a heuristic's is about 1 while it finds improvements
 * @param memory bytes that open nodes may take, and as many again for copies of the LP
 * @param pump the pump's parameters
 * @param observer hears the pump
 */
public record Plan(Set<Part> off, int depth, double treeWeight, long memory, PumpSettings pump, PumpObserver observer) {
    boolean uses(Part part) {
        return !off.contains(part);
    }

    /** Whether so many copies of the problem's LP, each with its bounds for propagation, fit beside the root's. */
    boolean affords(int copies, Problem problem) {
        return copies * (450L * problem.rowCount + 170L * problem.columnCount + 80L * problem.rows.nonzeros())
                <= memory;
    }

    Plan forSubMip() {
        return new Plan(off, depth + 1, 4, memory / 2, pump, PumpObserver.NONE);
    }

    Plan forThread(double weight, int threads) {
        return new Plan(off, depth, weight, memory / threads, pump, observer);
    }
}
