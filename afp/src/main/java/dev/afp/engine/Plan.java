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
 * @param heap the bytes that it may count on
 * @param pump the pump's parameters
 * @param observer hears the pump
 * @param shortage hears, on any thread, of the parts that the memory does not allow
 */
public record Plan(
        Set<Part> off,
        boolean presolves,
        long heap,
        PumpSettings pump,
        PumpObserver observer,
        @Nullable Consumer<Part> shortage) {
    private static final double USABLE = 0.9;

    boolean uses(Part part) {
        return !off.contains(part);
    }

    /** Whether a part is on, and the heap has room for it beside the parts that come before it. */
    boolean affords(Part part, Problem problem) {
        boolean fits = fits(part, problem);
        if (!fits) {
            leaveOut(part);
        }
        return uses(part) && fits;
    }

    void leaveOut(Part part) {
        if (shortage != null && uses(part)) {
            shortage.accept(part);
        }
    }

    /** The bytes for each row, column and nonzero are fitted to measurements. Cuts and sub-MIPs need their LP only briefly. */
    boolean fits(Part part, Problem problem) {
        int copies = switch (part) {
            case TREE -> 1;
            case CUTS, LNS -> 2;
            case DIVES -> 3;
            case PUMP -> 4;
            default -> 0;
        };
        long lp = 360L * problem.rowCount + 200L * problem.columnCount + 40L * problem.rows.nonzeros();
        long rest = 330L * problem.rowCount + 620L * problem.columnCount + 100L * problem.rows.nonzeros();
        return rest + copies * lp <= USABLE * heap;
    }

    /** The bytes that open nodes may take. */
    long nodeMemory() {
        return heap / 4;
    }

    Plan forSubMip() {
        return new Plan(off, presolves, heap / 2, pump, PumpObserver.NONE, null);
    }

    Plan forThread(int threads) {
        return new Plan(off, presolves, heap / threads, pump, observer, shortage);
    }

    /** Everything on, with the paper's parameters for the pump. */
    public static Plan usual(long heap) {
        return new Plan(Set.of(), true, heap, PumpSettings.PAPER, PumpObserver.NONE, null);
    }
}
