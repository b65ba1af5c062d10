package dev.afp.portfolio;

import dev.afp.pump.PumpObserver;
import dev.afp.pump.PumpSettings;
import java.util.Set;

/**
 * How one portfolio is to work.
 *
 * @param off the parts that are switched off
 * @param depth 0 for the problem itself, 1 for a sub-MIP, 2 for a sub-MIP of that
 * @param treeWeight the tree's claim on the work; a heuristic's is about 1 while it finds improvements
 * @param memory bytes that open nodes may take
 * @param pump the pump's parameters
 * @param observer hears the pump
 */
public record Plan(Set<Part> off, int depth, double treeWeight, long memory, PumpSettings pump, PumpObserver observer) {
    boolean uses(Part part) {
        return !off.contains(part);
    }

    Plan forSubMip() {
        return new Plan(off, depth + 1, 4, memory / 4, pump, PumpObserver.NONE);
    }

    Plan forThread(double weight, int threads) {
        return new Plan(off, depth, weight, memory / threads, pump, observer);
    }
}
