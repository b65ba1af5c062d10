package dev.afp;

import dev.afp.formulation.ObjectiveScale;
import dev.afp.model.Expression;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Objective;
import dev.afp.model.Sense;
import dev.afp.model.Solution;
import dev.afp.model.UnsupportedModelException;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Solves for a model's objectives in turn. Each starts from the solution of the one before, and keeps that one's value. */
final class RankedSolve {
    /** The share of the limits that an objective may use while others follow. */
    private static final double SHARE = 2.0 / 3;

    private RankedSolve() {}

    /** Its bound is that of the first objective. */
    static ObjectiveResult run(
            Model model, Monitor monitor, Monitor.Limit limit, Candidates candidates, @Nullable StartValues start) {
        List<Objective> objectives = model.expanded().objectives();
        if (model.isQuadratic()) {
            requireLinear(objectives);
        }
        Model linear = model.expanded();
        double bound = Double.NaN;
        ObjectiveResult weakest = null;
        for (int rank = 0; ; rank++) {
            boolean isLast = rank == objectives.size() - 1;
            candidates.rankBy(rank);
            LazyRounds rounds = new LazyRounds(linear, start, monitor, candidates);
            ObjectiveResult level = rounds.run(isLast ? limit : monitor.share(limit, SHARE));
            if (monitor.wasCutShort(level, limit)) {
                level = rounds.run(limit);
            }
            bound = rank == 0 ? level.bound() : bound;
            Solution best = level.best();
            if (best == null) {
                return level;
            }
            weakest = weakest == null || weakest.status() == Status.OPTIMAL ? level : weakest;
            if (isLast) {
                return new ObjectiveResult(
                        weakest.status(),
                        weakest.termination(),
                        best,
                        bound,
                        rank == 0
                                ? level.evidence()
                                : level.evidence().undecided(weakest.evidence().doubt()));
            }
            Termination end = monitor.end(limit);
            if (end != null) {
                return new ObjectiveResult(
                        Status.FEASIBLE, end, best, bound, level.evidence().undecided(null));
            }
            linear = next(rounds.linear(), best.expanded(), objectives.get(rank), objectives.get(rank + 1));
        }
    }

    /** Each objective but the last becomes a row. */
    static void requireLinear(List<Objective> objectives) {
        if (objectives.subList(0, objectives.size() - 1).stream().anyMatch(Objective::isQuadratic)) {
            throw new UnsupportedModelException(
                    "of ranked objectives only the last may be quadratic, since the others become rows");
        }
    }

    /** The settled objective becomes a row, in a unit so small that the row's tolerance is the objective's resolution. */
    private static Model next(Model linear, Solution best, Objective settled, Objective next) {
        Solution point = linear.solution(best.values());
        Expression terms = settled.expression().minus(settled.expression().constant());
        double sign = Problem.sign(linear);
        double worst = sign * point.value(terms) + settled.toleranceAt(point.objective());
        double resolution = Math.max(ObjectiveScale.resolutionAt(point), Tolerances.ULP * Math.abs(worst));
        double factor = Tolerances.rowFactor(resolution / Tolerances.FEASIBILITY);
        ModelBuilder builder = linear.toBuilder();
        builder.constraint().add(sign * factor, terms).atMost(factor * worst);
        return optimising(builder, next);
    }

    /** The builder's model, with this objective alone. */
    static Model optimising(ModelBuilder builder, Objective objective) {
        builder.clearObjectives();
        (objective.sense() == Sense.MINIMIZE ? builder.minimize() : builder.maximize())
                .add(objective.expression())
                .add(objective.quadratic());
        return builder.build();
    }
}
