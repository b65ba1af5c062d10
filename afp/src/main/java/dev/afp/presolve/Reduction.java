package dev.afp.presolve;

import dev.afp.core.Cut;
import dev.afp.core.Expansion;
import dev.afp.core.Search;
import dev.afp.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A presolved problem, and the way back. No column is rescaled, so a point goes forward by selecting columns. */
public final class Reduction implements Expansion {
    public final Problem problem;

    /** The original column of each column that is left. */
    public final int[] columns;

    private final List<Postsolve> passes;

    Reduction(Problem problem, int[] columns, List<Postsolve> passes) {
        this.problem = problem;
        this.columns = columns;
        this.passes = passes;
    }

    /** The reduction that changes nothing. */
    public static Reduction none(Problem problem) {
        int[] all = new int[problem.columnCount];
        for (int j = 0; j < all.length; j++) {
            all[j] = j;
        }
        return new Reduction(problem, all, List.of());
    }

    /** This reduction, followed by one of its result. */
    Reduction then(Reduction next) {
        int[] composed = new int[next.columns.length];
        for (int j = 0; j < composed.length; j++) {
            composed[j] = columns[next.columns[j]];
        }
        List<Postsolve> all = new ArrayList<>(passes);
        all.addAll(next.passes);
        return new Reduction(next.problem, composed, all);
    }

    /** The original point for a reduced one. */
    @Override
    public double[] expand(double[] reduced) {
        double[] point = reduced;
        for (int k = passes.size() - 1; k >= 0; k--) {
            point = passes.get(k).values(point);
        }
        return point;
    }

    /** An original point's values on the columns that are left, moved into their bounds. */
    public double[] select(double[] original) {
        return problem.select(original, columns);
    }

    /** The original row duals, for a continuous problem, which is reduced in one pass. */
    public double[] expandDuals(double[] duals, double[] reducedCosts) {
        return passes.isEmpty() ? duals : passes.get(0).duals(duals, reducedCosts);
    }

    /** A search on the reduced problem that reports to one on the original. */
    public Search searchUnder(Search parent, @Nullable String label) {
        return parent.child(problem, columns, this, label);
    }

    /** The same reduction, to a problem with the same columns and the same integer points. */
    Reduction restated(Problem equivalent) {
        return new Reduction(equivalent, columns, passes);
    }

    /** States an inequality that all better solutions meet in the columns that are left; the result is null if it cannot. */
    public Function<Cut, @Nullable Cut> restater() {
        List<RowMapping> rowMappings =
                passes.stream().map(Postsolve::rowMapping).toList();
        return cut -> {
            Cut stated = cut;
            for (int k = 0; k < rowMappings.size() && stated != null; k++) {
                stated = rowMappings.get(k).of(stated);
            }
            return stated;
        };
    }
}
