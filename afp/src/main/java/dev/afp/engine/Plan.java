package dev.afp.engine;

import dev.afp.core.Search;
import dev.afp.heuristics.dive.LpDives;
import dev.afp.lp.LpMethod;
import dev.afp.memory.Footprint;
import dev.afp.problem.Problem;
import dev.afp.pump.ProjectionTask;
import dev.afp.pump.PumpPlan;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How an engine is to work.
 *
 * @param off the parts that are switched off
 * @param presolves whether the problem is presolved first
 * @param lpMethod the method that is forced on the first relaxation, if any
 * @param heap the bytes that it may count on
 * @param pump how the pump is to work
 * @param pumpAlone whether the pump and the relaxation are all that runs, outside of sub-MIPs
 * @param shortage hears, on any thread, of the parts that the memory does not allow
 */
public record Plan(
        Set<Part> off,
        boolean presolves,
        LpMethod lpMethod,
        long heap,
        PumpPlan pump,
        boolean pumpAlone,
        @Nullable Shortage shortage) {
    private static final double USABLE = 0.88;

    /** Tasks share less than one alone may take, since the errors of their estimates add up. */
    private static final double SHARED_ROOM = 0.9;

    /** Those of the tree, the dives and the pump. */
    private static final int ROOT_LPS = 3;

    /** Sub-MIPs are left out if one of this fraction of the problem has no room. */
    private static final int SMALLEST_SUB_MIP = 10;

    boolean uses(Part part) {
        return !off.contains(part)
                && (!pumpAlone || part == Part.PUMP || part == Part.FIRST_ORDER || part == Part.CUTS);
    }

    /** Whether a part is on, and the heap has room for it. */
    boolean affords(Part part, Problem problem) {
        return admits(part, fits(part, problem));
    }

    private boolean admits(Part part, boolean fits) {
        if (!fits) {
            leaveOut(part);
        }
        return uses(part) && fits;
    }

    void leaveOut(Part part) {
        if (shortage != null && uses(part)) {
            shortage.leftOut(part);
        }
    }

    /** Whether it has room, if all other tasks are shelved. Dives and the pump start from the tree's root; sub-MIPs shrink to fit. */
    boolean fits(Part part, Problem problem) {
        return switch (part) {
            case TREE -> treeBytes(problem) <= besideTree(problem);
            case DIVES -> Math.max(treeBytes(problem), LpDives.bytes(problem)) <= besideTree(problem);
            case PUMP -> Math.max(treeBytes(problem), ProjectionTask.bytes(problem)) <= besideTree(problem);
            case LNS -> Footprint.subMip(problem) / SMALLEST_SUB_MIP <= room(problem);
            case LEARNING, FIRST_ORDER -> !isMeagre(problem);
            default -> true;
        };
    }

    /** Whether the pump is on, and its chain has room beside a domain. */
    boolean affordsChain(Problem problem) {
        return admits(Part.PUMP, Footprint.chain(problem) + Footprint.dive(problem) <= room(problem));
    }

    /** Whether it has no room for a domain beside another task. Routing and windows are then all that runs. */
    private boolean isMeagre(Problem problem) {
        return room(problem) < 2 * Footprint.dive(problem);
    }

    /** Whether presolve is on, and has room beside the tasks that run meanwhile. */
    boolean affordsPresolve(Problem problem) {
        return presolves
                && Footprint.presolve(problem) + Footprint.dive(problem) <= USABLE * heap - Footprint.tables(problem);
    }

    boolean fitsEachPart(Problem problem) {
        return fits(Part.DIVES, problem) && fits(Part.PUMP, problem);
    }

    private long besideTree(Problem problem) {
        return (long) (USABLE * heap) - Footprint.tables(problem) - Footprint.shelvedTree(problem);
    }

    /** The bytes for the states of all tasks together. */
    long room(Problem problem) {
        return besideTree(problem) + (fits(Part.TREE, problem) ? 0 : Footprint.shelvedTree(problem));
    }

    private static long treeBytes(Problem problem) {
        return Footprint.simplex(problem) + Footprint.cutsOrTree(problem);
    }

    /** What is left if no task is ever shelved; negative if they have to take turns. */
    long spare(Problem problem) {
        return room(problem) - treeBytes(problem) - 3 * Footprint.subMip(problem) / 2;
    }

    /** Makes the search's tasks take turns if the heap has no room for all, once each LP on the root has grown by so many bytes. */
    void fit(Search search, long growth) {
        if (spare(search.problem) < ROOT_LPS * growth) {
            search.room.limit((long) (SHARED_ROOM * room(search.problem)));
        }
        if (isMeagre(search.problem)) {
            search.keepFewSolutions();
        }
    }

    /** The plan for what these bytes leave of the heap. */
    Plan beside(long bytes) {
        return new Plan(off, presolves, lpMethod, heap - bytes, pump, pumpAlone, shortage);
    }

    /** The bytes that open nodes may take. */
    long nodeMemory(Problem problem) {
        return Math.max(heap / 32, Math.min(heap / 4, spare(problem)));
    }

    /** The bytes that the root's cuts may take. A round needs more beside the LP than a dive or the pump, so those fit too. */
    long cutMemory(Problem problem) {
        long cutting = Footprint.simplex(problem) + Footprint.fruitfulRound(problem);
        return Math.max(heap / 64, besideTree(problem) - cutting);
    }

    Plan forSubMip() {
        return new Plan(off, presolves, LpMethod.AUTO, heap / 2, pump, false, null);
    }

    Plan forThread(int threads) {
        return new Plan(off, presolves, lpMethod, heap / threads, pump.forThread(threads), pumpAlone, shortage);
    }

    /** Everything on. */
    public static Plan usual(long heap) {
        return new Plan(Set.of(), true, LpMethod.AUTO, heap, PumpPlan.USUAL, false, null);
    }
}
