package dev.afp.heuristics.lns;

import dev.afp.core.RootSolution;
import dev.afp.core.Search;
import dev.afp.core.Task;
import dev.afp.core.structure.Periods;
import dev.afp.numerics.Tolerances;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Relax and fix (Pochet and Wolsey, 2006), from an optimum of the relaxation. The linking columns are made whole first, and then
 * one window of {@link Periods} after another. Each sub-MIP also holds the next periods, relaxed, and leaves the rest as the
 * point has them, so its cost does not grow with the horizon. A window without a solution is widened both ways.
 */
public final class RelaxAndFix implements Task {
    /** The periods that are made whole at a time have at least so many nonzeros, and twice those that a row reaches over. */
    private static final long LEAST_WINDOW = 4000;

    /** A sub-MIP's work for each nonzero: at first, and at most. */
    private static final long EFFORT = 3000;

    private static final long MOST_EFFORT = 8 * EFFORT;

    /** As shares of a window's part of the objective: its gap, and a rise that calls for a wider window, as a penalty would. */
    private static final double GAP = 5e-3;

    private static final double MOST_RISE = 0.1;

    private static final int MOST_WIDENINGS = 2;

    /** On a shorter horizon the whole LP does better, since the ends of a window bind too much. */
    private static final int LEAST_WINDOWS = 20;

    /** An attempt gives nothing until its end, so it counts as this much progress, which puts it before the root. */
    private static final double UNDER_WAY = 0.8;

    private final SubMips subMips;
    private final Search search;
    private double @Nullable [] tried;
    private @Nullable WindowSolver solver;
    private double objectiveSize;
    private long window;
    private long effort = EFFORT;
    private int place;
    private boolean givenUp;

    public RelaxAndFix(SubMips subMips) {
        this.subMips = subMips;
        search = subMips.search;
    }

    @Override
    public boolean isReady() {
        return solver != null
                || (!givenUp
                        && relaxedPoint() != tried
                        && search.isAllRows()
                        && search.problem.size() > LEAST_WINDOWS * LEAST_WINDOW
                        && search.isMostlyLp());
    }

    /** The first point that meets the relaxation, and later the root's optimum under its cuts. */
    @SuppressWarnings("ReferenceEquality")
    private double @Nullable [] relaxedPoint() {
        RootSolution root = search.pool.root();
        if (root != null && (tried == null || root != search.pool.firstRoot())) {
            return root.values();
        }
        return tried == null ? search.pool.interiorPoint : tried;
    }

    @Override
    public boolean isMidway() {
        return solver != null;
    }

    @Override
    public boolean isOpening() {
        return true;
    }

    @Override
    public double progress() {
        return solver == null ? 0 : UNDER_WAY;
    }

    @Override
    public void run(long allowance) {
        Periods periods = search.structure.periods();
        long end = search.budget.work() + allowance;
        WindowSolver own = solver == null ? begin(periods) : solver;
        while (own != null
                && place < periods.order.length
                && search.budget.work() < end
                && !search.budget.exhausted()) {
            own = roundNext(own, periods) ? own : null;
        }
        solver = place < periods.order.length ? own : null;
        if (solver == null) {
            double before = search.objective();
            if (own != null) {
                search.polish(own.point, "relax and fix", allowance);
            }
            givenUp = search.objective() >= before;
        }
    }

    private @Nullable WindowSolver begin(Periods periods) {
        tried = Objects.requireNonNull(relaxedPoint());
        place = 0;
        window = Math.max(LEAST_WINDOW, 2 * periods.reach);
        objectiveSize = Math.abs(search.problem.objective(tried) + search.gap.constant());
        WindowSolver own = new WindowSolver(subMips, tried);
        int[] linking = periods.linking;
        return periods.order.length > 0
                        && search.problem.size() > LEAST_WINDOWS * window
                        && (linking.length == 0
                                || own.round(
                                        linking,
                                        linking.length,
                                        0,
                                        Double.POSITIVE_INFINITY,
                                        EFFORT * (window + search.problem.size() / 10)))
                ? own
                : null;
    }

    private boolean roundNext(WindowSolver own, Periods periods) {
        int to = periods.endOf(place, window);
        int width = to - place;
        if (Arrays.stream(periods.order, place, to)
                .allMatch(j -> !search.problem.integer[j] || Tolerances.isIntegral(own.point[j]))) {
            place = to;
            return true;
        }
        double part = objectiveSize * width / periods.order.length;
        for (int widenings = 0; widenings <= MOST_WIDENINGS; ) {
            int from = Math.max(0, place - widenings * width);
            int[] free = Arrays.copyOfRange(periods.order, from, periods.endOf(to, window << widenings));
            if (own.round(
                    free,
                    to - from,
                    GAP * part,
                    widenings < MOST_WIDENINGS ? MOST_RISE * part * (1 + 3 * widenings) : Double.POSITIVE_INFINITY,
                    effort * ((2 * window) << (2 * widenings)))) {
                place = to;
                return true;
            }
            // A wider window would not help where even the relaxation took too long.
            if (own.ending() == SubSolver.Ending.TOO_LARGE && effort < MOST_EFFORT) {
                effort *= 2;
            } else {
                widenings++;
            }
        }
        return false;
    }
}
