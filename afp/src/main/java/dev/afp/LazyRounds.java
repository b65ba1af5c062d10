package dev.afp;

import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Solution;
import dev.afp.model.Variable;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Solves for one objective in rounds, each on the model with the lazy rows that are known so far. That model is a
 * relaxation, so whatever presolve assumes of it, its bounds hold, and so does an optimum that the callback accepts.
 *
 * <p>Branch and cut takes lazy rows into its tree, and needs a second round only to confirm that there is no solution, or
 * if the relaxation is unbounded. Any other search takes a rejected point for a solution, and gathers rows for the next round.
 */
final class LazyRounds {
    /** The work of a first round, and what it gains for each nonzero. It doubles whenever it is not enough. */
    private static final double FIRST_WORK = 0.5;

    private static final double WORK_PER_NONZERO = 5e-6;

    /** An unbounded round has no candidate to show, so one is taken from within this distance of the origin. */
    private static final double BOX = 1e7;

    private final Monitor monitor;
    private final Candidates candidates;

    private Model linear;
    private @Nullable StartValues start;

    LazyRounds(Model linear, @Nullable StartValues start, Monitor monitor, Candidates candidates) {
        this.linear = linear;
        this.start = start;
        this.monitor = monitor;
        this.candidates = candidates;
    }

    /** The model with the rows that have been added. */
    Model linear() {
        return linear;
    }

    ObjectiveResult run(Monitor.Limit limit) {
        Settings settings = monitor.options.values;
        boolean lazy = candidates.mayReject();
        boolean inTree =
                candidates.hasCallbacks() && !settings.relaxation && !linear.isContinuous() && settings.branches();
        double allowance = lazy ? FIRST_WORK + WORK_PER_NONZERO * linear.nonzeroCount() : Double.POSITIVE_INFINITY;
        double sign = Problem.sign(linear);
        double bound = Double.NEGATIVE_INFINITY;
        while (true) {
            ObjectiveResult round = round(linear, limit, inTree ? Double.POSITIVE_INFINITY : allowance, inTree);
            bound = Double.isFinite(round.bound()) ? Math.max(bound, sign * round.bound()) : bound;
            boolean endless = round.status() == Status.UNBOUNDED || round.status() == Status.INFEASIBLE_OR_UNBOUNDED;
            if ((endless && !lazy) || round.evidence().cutOff()) {
                return round;
            }
            if (endless) {
                round(boxed(linear), limit, allowance, false);
            }
            boolean grown = !(inTree && round.status() == Status.OPTIMAL) && candidates.hasRejected();
            Solution best = candidates.best();
            boolean closed = lazy
                    && best != null
                    && candidates.cost(best) - bound
                            <= Math.max(settings.absoluteGap, settings.gap * Math.abs(candidates.cost(best)));
            if (round.status() == Status.INFEASIBLE || (round.status() == Status.OPTIMAL && !grown) || closed) {
                return new ObjectiveResult(
                        best == null ? Status.INFEASIBLE : Status.OPTIMAL,
                        Termination.COMPLETED,
                        best,
                        best == null ? Double.NaN : sign * bound,
                        round.status() == Status.OPTIMAL
                                ? round.evidence()
                                : round.evidence().undecided(null));
            }
            Termination end =
                    lazy && round.termination() != Termination.OUT_OF_MEMORY ? monitor.end(limit) : round.termination();
            if (end != null || (round.termination() == Termination.COMPLETED && !grown)) {
                String doubt = endless
                        ? "the model is unbounded unless lazy rows bound it; give its variables bounds"
                        : round.evidence().doubt();
                return new ObjectiveResult(
                        best == null ? Status.NO_SOLUTION : Status.FEASIBLE,
                        end == null ? Termination.COMPLETED : end,
                        best,
                        sign * bound,
                        round.evidence().undecided(doubt));
            }
            allowance *= round.termination() == Termination.COMPLETED ? 1 : grown ? 2 : 4;
            linear = grown ? LazyCallback.withRows(linear, candidates.takeRows()) : linear;
        }
    }

    private ObjectiveResult round(Model model, Monitor.Limit limit, double allowance, boolean inTree) {
        Solution best = candidates.best();
        if (best != null) {
            start = StartValues.of(best.expanded());
        }
        candidates.beginRound(inTree, model.equals(linear));
        Monitor.Limit own = new Monitor.Limit(
                limit.seconds(), Math.min(limit.work(), monitor.statistics().work() + allowance));
        return model.objectives().get(0).isQuadratic()
                ? new QuadraticSolve(model, monitor, own, start, candidates).run()
                : new Solve(model, monitor, own, start, candidates).run();
    }

    static Model boxed(Model linear) {
        ModelBuilder builder = linear.toBuilder();
        for (Variable variable : linear.variables()) {
            double centre = Tolerances.clamp(0, variable.lower(), variable.upper());
            builder.setBounds(
                    variable, Math.max(variable.lower(), centre - BOX), Math.min(variable.upper(), centre + BOX));
        }
        return builder.build();
    }
}
