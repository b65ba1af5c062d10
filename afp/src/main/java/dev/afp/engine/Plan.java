package dev.afp.engine;

import dev.afp.problem.Problem;
import dev.afp.pump.PumpObserver;
import dev.afp.pump.PumpSettings;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How an engine is to work.
 *
 * @param off the parts that are switched off
 * @param presolves whether the problem is presolved first
 * @param memory bytes that open nodes may take, and as many again for copies of the LP
 * @param pump the pump's parameters
 * @param observer hears the pump
 * @param shortage hears, on any thread, of the parts that the memory does not allow
 */
public record Plan(
        Set<Part> off,
        boolean presolves,
        long memory,
        PumpSettings pump,
        PumpObserver observer,
        @Nullable Consumer<Part> shortage) {
    boolean uses(Part part) {
        return !off.contains(part);
    }

    /** Whether a part is on, and so many copies of the problem's LP fit beside the root's. */
    boolean affords(Part part, int copies, Problem problem) {
        if (shortage != null && uses(part) && !fits(copies, problem)) {
            shortage.accept(part);
        }
        return uses(part) && fits(copies, problem);
    }

    boolean fits(int copies, Problem problem) {
        return copies * (450L * problem.rowCount + 170L * problem.columnCount + 80L * problem.rows.nonzeros())
                <= memory;
    }

    Plan forSubMip() {
        return new Plan(off, presolves, memory / 2, pump, PumpObserver.NONE, null);
    }

    Plan forThread(int threads) {
        return new Plan(off, presolves, memory / threads, pump, observer, shortage);
    }

    /** Everything on, with the paper's parameters for the pump. */
    public static Plan usual(long memory) {
        return new Plan(Set.of(), true, memory, PumpSettings.PAPER, PumpObserver.NONE, null);
    }
}
