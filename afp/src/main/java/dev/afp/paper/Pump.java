package dev.afp.paper;

import dev.afp.core.Search;
import dev.afp.core.propagation.Domain;
import dev.afp.core.structure.Dependents;
import dev.afp.lp.state.Outcome;
import dev.afp.numerics.Tolerances;
import dev.afp.pump.PumpObserver;
import dev.afp.sparse.Rng;
import org.jspecify.annotations.Nullable;

/** What all pumps share: the projection, the fixed columns, and the count of iterations. */
final class Pump {
    final Search search;
    final PumpSettings settings;
    final Projection projection;

    /** The current pair; after a run, its last. */
    final Pair pair;

    /** The columns that runs make integral; the other integer columns follow from them. */
    final int[] integers;

    private final PumpObserver observer;
    private final String name;

    private @Nullable Domain domain;
    private int[] fixed = new int[0];
    private int markBeforeFixing;
    private long iterations;

    /** The problem's integer columns must have whole bounds. */
    Pump(Search search, PumpSettings settings, PumpObserver observer, String name) {
        this.search = search;
        this.settings = settings;
        this.observer = observer;
        this.name = name;
        integers = new Dependents(search.problem).independent;
        projection = new Projection(search, integers, settings, observer);
        pair = new Pair(search.problem.columnCount);
    }

    /** Solves the relaxation, which gives a bound and the first pair. An optimum that is integral is offered. */
    Outcome relax() {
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

    /** The bounds for propagation. Built at the first call. */
    Domain domain() {
        if (domain == null) {
            domain = new Domain(search.structure.inequalities(), search.budget);
            if (!domain.propagate()) {
                domain.undo(0);
            }
        }
        return domain;
    }

    Stage stage(int number, int[] held) {
        return new Stage(number, held, search.problem.lower, search.problem.upper);
    }

    boolean canGoOn() {
        return iterations < settings.iterations() && !search.budget.exhausted();
    }

    /** Fixes columns at the rounded values, until {@link #release}. */
    void fix(int[] columns, double[] values) {
        fixed = columns;
        markBeforeFixing = domain == null ? 0 : domain.mark();
        for (int j : columns) {
            double value = Tolerances.clamp(Math.rint(values[j]), search.problem.lower[j], search.problem.upper[j]);
            projection.lp.setBounds(j, value, value);

            if (domain != null) {
                domain.tighten(Domain.side(j, false), value);
                domain.tighten(Domain.side(j, true), value);
            }
        }
        if (domain != null && !domain.propagate()) {
            domain.undo(markBeforeFixing);
        }
    }

    boolean hasFixedColumns() {
        return fixed.length > 0;
    }

    void release() {
        for (int j : fixed) {
            projection.lp.setBounds(j, search.problem.lower[j], search.problem.upper[j]);
        }
        if (domain != null) {
            domain.undo(markBeforeFixing);
        }
        fixed = new int[0];
    }

    /** A run from the optimum of the relaxation. */
    boolean run(Walk walk, Stage stage) {
        System.arraycopy(projection.optimum, 0, pair.relaxed, 0, pair.relaxed.length);
        return resume(walk, stage);
    }

    /** A run from the current relaxed point. It succeeds when x̄ is integral on the stage's columns. */
    boolean resume(Walk walk, Stage stage) {
        long number = canGoOn() ? ++search.counters.runs : 0;
        double nearest = Double.POSITIVE_INFINITY;
        int lastGain = 0;
        boolean success = false;
        double alpha = 1;
        for (int index = 0;
                !success && index < settings.runLength() && index - lastGain <= settings.patience() && canGoOn();
                index++) {
            String move = index == 0 ? walk.start(pair, stage, alpha) : walk.step(pair, stage, alpha);
            count(number, stage, index, alpha, move == null ? "none" : move);
            if (move == null) {
                break;
            }
            success = pair.isIntegral(stage.held());
            if (pair.distance < nearest - Tolerances.EPSILON) {
                nearest = pair.distance;
                lastGain = index;
            }
            alpha *= settings.cooling();
        }
        walk.finished(success);
        finish(success);
        return success;
    }

    /** Counts an iteration, and reports it. */
    private void count(long run, Stage stage, int index, double alpha, String move) {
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
                    move,
                    null));
        }
    }

    /** Ends a run: if the relaxed point is integral on all integer columns, counts it and offers it. */
    private void finish(boolean success) {
        if (success && pair.isIntegral(integers)) {
            search.counters.successfulRuns++;
            if (!search.complete(pair.relaxed, name)) {
                search.offer(pair.relaxed, name);
            }
        } else {
            search.noteInfeasible(pair.relaxed);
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
