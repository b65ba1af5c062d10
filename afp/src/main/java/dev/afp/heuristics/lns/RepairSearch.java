package dev.afp.heuristics.lns;

import dev.afp.core.CheckingSink;
import dev.afp.core.Gap;
import dev.afp.core.InfeasiblePoint;
import dev.afp.core.Search;
import dev.afp.core.Task;
import dev.afp.memory.Footprint;
import dev.afp.memory.Shelvable;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.problem.RowsBuilder;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Sub-MIPs from an infeasible point (Fischetti and Lodi, 2008). Each row that it violates gets a slack column, so that it is a
 * solution of an elastic problem, and neighbourhoods of that solution then lower the slacks until none is left.
 */
public final class RepairSearch implements Task, Shelvable {
    private static final int PATIENCE = 6;

    /** Until then, the pump and learning are likelier to find a solution, and have less code to load. */
    private static final long FIRST_WORK = 100_000_000;

    private final SubMips subMips;
    private final Search search;
    private final Problem problem;
    private @Nullable Search elastic;
    private List<Task> neighbourhoods = List.of();
    private int violatedRows = Integer.MAX_VALUE;
    private int fruitlessTurns;
    private int turns;
    private int starts;

    public RepairSearch(SubMips subMips) {
        this.subMips = subMips;
        search = subMips.search;
        problem = search.problem;
    }

    @Override
    public boolean isReady() {
        if (search.hasIncumbent()) {
            shelve();
        }
        return !search.hasIncumbent()
                && search.budget.work() >= FIRST_WORK
                && search.pool.nearest() != null
                && search.lazy == null
                && search.room.couldHold(bytes());
    }

    @Override
    public void run(long allowance) {
        InfeasiblePoint nearest = Objects.requireNonNull(search.pool.nearest());
        if (elastic == null || nearest.violatedRows() < 0.7 * violatedRows) {
            elastic = begin(nearest);
        } else if (fruitlessTurns > PATIENCE + starts) {
            elastic = begin(Objects.requireNonNull(search.pool.latestMiss()));
        }
        double before = elastic.objective();
        Task task = neighbourhoods.get((fruitlessTurns == 0 ? turns : ++turns) % neighbourhoods.size());
        (task.isReady() ? task : neighbourhoods.get(neighbourhoods.size() - 1)).run(allowance);
        fruitlessTurns = elastic.objective() < before ? 0 : fruitlessTurns + 1;
        if (fruitlessTurns == 0) {
            double[] point = Arrays.copyOf(Objects.requireNonNull(elastic.incumbent()), problem.columnCount);
            if (elastic.objective() < 1e-4) {
                search.polish(point, "repair", allowance);
            }
            search.noteInfeasible(point);
            violatedRows = Math.min(
                    violatedRows,
                    Objects.requireNonNull(search.pool.latestMiss()).violatedRows());
        }
    }

    private Search begin(InfeasiblePoint miss) {
        Problem switched = problem.switchedAs(miss.point());
        double[] within = new double[problem.columnCount];
        Arrays.setAll(within, j -> Tolerances.clamp(miss.point()[j], switched.lower[j], switched.upper[j]));
        DoubleArrayList start = new DoubleArrayList(within);
        Problem relaxed = withSlacks(within, start);
        Search own =
                new Search(relaxed, search.budget, search.random, search.counters, Gap.NONE, new CheckingSink(relaxed));
        double[] point = start.toDoubleArray();
        own.adopt(point, relaxed.objective(point));
        SubMips parts = subMips.on(own);
        neighbourhoods = List.of(
                new WindowSearch(parts, WindowSearch.Shape.WHOLE_ROWS),
                new WindowSearch(parts, WindowSearch.Shape.CHAIN),
                new FixingSearch(parts, Fixings.Kind.SUPPORT),
                new FixingSearch(parts, Fixings.Kind.REGION));
        violatedRows = Math.min(
                miss.violatedRows(),
                Objects.requireNonNull(search.pool.nearest()).violatedRows());
        fruitlessTurns = 0;
        starts++;
        return own;
    }

    /** Appends the slacks' values to {@code start}. A slack counts in units of its row's largest coefficient. */
    private Problem withSlacks(double[] point, DoubleArrayList start) {
        RowsBuilder rows = new RowsBuilder();
        for (int row = 0; row < problem.rowCount; row++) {
            double largest = Tolerances.EPSILON;
            for (int k = problem.rows.start[row]; k < problem.rows.start[row + 1]; k++) {
                rows.term(problem.rows.index[k], problem.rows.value[k]);
                largest = Math.max(largest, Math.abs(problem.rows.value[k]));
            }
            double activity = problem.rows.dot(row, point);
            double missing = Tolerances.clamp(activity, problem.rowLower[row], problem.rowUpper[row]) - activity;
            if (Math.abs(missing) > Tolerances.SIMPLEX) {
                double unit = Math.min(largest, 10 * Math.max(1, Math.abs(missing)));
                rows.term(start.size(), Math.copySign(unit, missing));
                start.add(Math.abs(missing) / unit);
            }
            rows.endRow(problem.rowLower[row], problem.rowUpper[row]);
        }
        int n = start.size();
        double[] upper = Arrays.copyOf(problem.upper, n);
        double[] cost = new double[n];
        Arrays.fill(upper, problem.columnCount, n, Double.POSITIVE_INFINITY);
        Arrays.fill(cost, problem.columnCount, n, 1);
        search.budget.charge(12 * problem.size());
        return new Problem(
                        rows.build(n),
                        new Problem.Columns(Arrays.copyOf(problem.lower, n), upper, Arrays.copyOf(problem.integer, n)),
                        cost,
                        0)
                .withSwitches(problem.switches.widenedTo(n));
    }

    @Override
    public long bytes() {
        return Footprint.problem(problem)
                + Footprint.tables(problem)
                + Footprint.dive(problem)
                + Footprint.simplex(problem);
    }

    @Override
    public void shelve() {
        elastic = null;
        neighbourhoods = List.of();
    }
}
