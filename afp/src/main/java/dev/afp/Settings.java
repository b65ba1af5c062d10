package dev.afp;

import dev.afp.lp.LpMethod;
import dev.afp.model.Solution;
import dev.afp.paper.PumpSettings;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What {@link Options} hold. Only the method that has just copied them changes them. */
final class Settings implements Cloneable {
    Algorithm algorithm = Algorithm.AUTO;
    LpMethod lpMethod = LpMethod.AUTO;
    Emphasis emphasis = Emphasis.BALANCED;
    long timeLimitNanos = Long.MAX_VALUE;
    double workLimit = Double.POSITIVE_INFINITY;
    double gap = 1e-4;
    double absoluteGap;

    /** Both are NaN if they are not set. */
    double target = Double.NaN;

    double cutoff = Double.NaN;
    long solutionLimit = Long.MAX_VALUE;
    long nodeLimit = Long.MAX_VALUE;
    long seed;
    int threads = 1;
    long memoryLimit;
    boolean relaxation;

    @Nullable
    Boolean presolve;

    @Nullable
    StartValues start;

    /** By the names of their variables. */
    Map<String, Integer> priorities = Map.of();

    @Nullable
    LazyRows lazyRows;

    @Nullable
    UserCuts cuts;

    @Nullable
    Suggestions suggestions;

    int solutions = 1;

    @Nullable
    Cancellation cancellation;

    PumpOptions pump = PumpOptions.defaults();
    Set<Component> off = Set.of();

    Settings copy() {
        try {
            return (Settings) clone();
        } catch (CloneNotSupportedException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** The limit on the wall time, in seconds. */
    double timeLimit() {
        return timeLimitNanos == Long.MAX_VALUE ? Double.POSITIVE_INFINITY : timeLimitNanos / 1e9;
    }

    boolean presolves() {
        boolean asInPaper = algorithm == Algorithm.AFP
                || algorithm == Algorithm.AFP_1
                || algorithm == Algorithm.FP
                || algorithm == Algorithm.FP_1;
        return presolve == null ? !asInPaper : presolve;
    }

    PumpSettings pumpSettings() {
        return off.contains(Component.ANNEALING) ? pump.settings().frozen() : pump.settings();
    }

    /** Whether a point passes the final check. */
    boolean accepts(Solution point) {
        return (relaxation ? point.checkRelaxation() : point.check()).isFeasible();
    }

    /** Whether a model with integer variables gets a tree, and so a proof in the end. */
    boolean branches() {
        return algorithm == Algorithm.AUTO && !off.contains(Component.TREE);
    }

    @Override
    public String toString() {
        return algorithm + ", "
                + (timeLimitNanos == Long.MAX_VALUE ? "no time limit" : "time limit " + timeLimit() + " s")
                + (Double.isFinite(workLimit) ? ", work limit " + workLimit : "") + ", gap " + gap
                + (absoluteGap == 0 ? "" : " or " + absoluteGap + " in absolute terms")
                + (Double.isNaN(target) ? "" : ", target " + target)
                + (Double.isNaN(cutoff) ? "" : ", cutoff " + cutoff)
                + (solutionLimit == Long.MAX_VALUE ? "" : ", solution limit " + solutionLimit)
                + (nodeLimit == Long.MAX_VALUE ? "" : ", node limit " + nodeLimit)
                + ", seed " + seed + ", " + threads + " thread(s)"
                + (memoryLimit == 0 ? "" : ", memory limit " + memoryLimit)
                + (lpMethod == LpMethod.AUTO ? "" : ", LP by " + lpMethod)
                + (emphasis == Emphasis.BALANCED ? "" : ", emphasis on " + emphasis)
                + (relaxation ? ", relaxed" : "") + (start == null ? "" : ", with a start")
                + (priorities.isEmpty() ? "" : ", with priorities")
                + (lazyRows == null ? "" : ", with lazy rows") + (cuts == null ? "" : ", with cuts")
                + (solutions == 1 ? "" : ", " + solutions + " solutions")
                + (off.isEmpty() ? "" : ", without " + off);
    }
}
