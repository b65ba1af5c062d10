package dev.afp.pump;

import dev.afp.lp.state.Outcome;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.propagation.Domain;
import dev.afp.search.RootSolution;
import dev.afp.search.Search;
import dev.afp.sparse.Rng;
import dev.afp.structure.Dependents;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import org.jspecify.annotations.Nullable;

/** What all pumps share: the projection, the fixed columns, and the count of iterations. */
public final class Pump {
    public final Search search;
    public final PumpSettings settings;
    public final Projection projection;

    /** The current pair; after a run, its last. */
    public final Pair pair;

    /** The columns that runs make integral; the other integer columns follow from them. */
    public final int[] integers;

    private final Dependents dependents;
    private final PumpObserver observer;
    private final String name;
    private final double[] harvested;
    private final LongOpenHashSet tried = new LongOpenHashSet();
    private @Nullable Domain domain;
    private int[] fixed = new int[0];
    private int markBeforeFixing;
    private long iterations;
    private long lastIteration;

    /** The problem's integer columns must have whole bounds. */
    public Pump(Search search, PumpSettings settings, PumpObserver observer, String name, boolean withCutoff) {
        this(search, search.problem, settings, observer, name, withCutoff);
    }

    /** A pump that goes on from a root that has been solved, with its cuts. It can aim below a cutoff. */
    public Pump(Search search, RootSolution root, PumpSettings settings, PumpObserver observer, String name) {
        this(search, root.problem(), settings, observer, name, true);
        projection.startFrom(root.basis());
    }

    private Pump(
            Search search,
            Problem relaxed,
            PumpSettings settings,
            PumpObserver observer,
            String name,
            boolean withCutoff) {
        this.search = search;
        this.settings = settings;
        lastIteration = settings.iterations();
        this.observer = observer;
        this.name = name;
        dependents = new Dependents(search.problem);
        integers = dependents.independent;
        projection = new Projection(search, relaxed, integers, settings, observer, withCutoff);
        pair = new Pair(search.problem.columnCount);
        harvested = new double[search.problem.columnCount];
    }

    /** Solves the relaxation, which gives a bound and the first pair. An optimum that is integral is offered. */
    public Outcome relax() {
        Outcome outcome = projection.solveRelaxation();
        if (outcome == Outcome.OPTIMAL) {
            search.raiseBound(projection.lp.provenBound() + search.problem.offset);
            System.arraycopy(projection.optimum, 0, pair.relaxed, 0, pair.relaxed.length);
            if (pair.isIntegral(search.problem.integers) && !search.offer(pair.relaxed, "relaxation")) {
                search.complete(pair.relaxed, "relaxation");
            }
        }
        return outcome;
    }

    /** The bounds for propagation, with the objective as a last row. Built at the first call. */
    public Domain domain() {
        if (domain == null) {
            domain = new Domain(search.structure.inequalities(), search.budget);
            if (!domain.propagate()) {
                domain.undo(0);
            }
        }
        return domain;
    }

    public Stage stage(int number, int[] held) {
        return new Stage(number, held, search.problem.lower, search.problem.upper);
    }

    public boolean canGoOn() {
        return iterations < lastIteration && !search.budget.exhausted();
    }

    /** Allows so many more iterations, in place of what the settings leave. */
    public void allowIterations(long more) {
        lastIteration = iterations + more;
    }

    /** Fixes columns at the rounded values, until {@link #release}. */
    public void fix(int[] columns, double[] values) {
        fixed = columns;
        markBeforeFixing = domain == null ? 0 : domain.mark();
        for (int j : columns) {
            double value = Tolerances.clamp(Math.rint(values[j]), search.problem.lower[j], search.problem.upper[j]);
            projection.lp.setBounds(j, value, value);
            harvested[j] = value;
            if (domain != null) {
                domain.tighten(Domain.side(j, false), value);
                domain.tighten(Domain.side(j, true), value);
            }
        }
        if (domain != null && !domain.propagate()) {
            domain.undo(markBeforeFixing);
        }
    }

    /** Looks only for solutions whose objective is at most this, from now on. No column may be fixed. */
    public void aimBelow(double cutoff) {
        projection.setCutoff(cutoff);
        int mark = domain().mark();
        domain().setCutoff(cutoff);
        if (!domain().propagate()) {
            domain().undo(mark);
        }
    }

    public boolean hasFixedColumns() {
        return fixed.length > 0;
    }

    public void release() {
        for (int j : fixed) {
            projection.lp.setBounds(j, search.problem.lower[j], search.problem.upper[j]);
        }
        if (domain != null) {
            domain.undo(markBeforeFixing);
        }
        fixed = new int[0];
    }

    /** A run from the optimum of the relaxation. */
    public boolean run(Walk walk, Stage stage) {
        return run(walk, stage, settings);
    }

    /** The same, with its own length, patience and cooling. */
    public boolean run(Walk walk, Stage stage, PumpSettings limits) {
        return begin(walk, stage, limits).coolFrom(1);
    }

    /** The same, before its first iteration. */
    public Run begin(Walk walk, Stage stage, PumpSettings limits) {
        System.arraycopy(projection.optimum, 0, pair.relaxed, 0, pair.relaxed.length);
        return new Run(this, walk, stage, limits);
    }

    /** A run from the current relaxed point. */
    public boolean resume(Walk walk, Stage stage) {
        return new Run(this, walk, stage, settings).coolFrom(1);
    }

    /** Counts an iteration, and reports it. */
    void count(long run, Stage stage, int index, double alpha, String move) {
        iterations++;
        search.counters.iterations++;
        search.budget.charge(100);
        if (observer != PumpObserver.NONE) {
            double quality = search.problem.objective(pair.relaxed);
            double distanceTerm = pair.distance / Math.sqrt(stage.held().length);
            observer.iterated(new PumpObserver.Iteration(
                    run,
                    stage.number(),
                    index + 1,
                    alpha,
                    pair.distance,
                    quality,
                    distanceTerm,
                    quality * projection.qualityScale(),
                    move));
        }
    }

    /** Ends a run: if the relaxed point is integral on all integer columns, counts it and offers it. */
    void finish(boolean success) {
        if (success && pair.isIntegral(integers)) {
            search.counters.successfulRuns++;
            if (!search.complete(pair.relaxed, name)) {
                search.offer(pair.relaxed, name);
            }
        } else {
            search.noteInfeasible(pair.relaxed);
        }
    }

    /** Tries a target, with the fixed columns, as a solution, unless it has been tried before. */
    void harvest(double[] target, Stage stage) {
        for (int j : stage.held()) {
            harvested[j] = target[j];
        }
        if (tried.size() > 100_000) {
            tried.clear();
        }
        if (tried.add(fingerprint(harvested, integers))) {
            dependents.fill(harvested);
            search.complete(harvested, name);
        }
    }

    static long fingerprint(double[] target, int[] columns) {
        long hash = 0;
        for (int j : columns) {
            hash += target[j] == 0 ? 0 : Rng.mix(Double.doubleToLongBits(target[j]) + j);
        }
        return hash;
    }
}
