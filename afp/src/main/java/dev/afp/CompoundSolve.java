package dev.afp;

import dev.afp.model.Expression;
import dev.afp.model.Functions;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Solution;
import dev.afp.model.Variable;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call that takes more than one plain solve: a model with functions, soft rows or ranked objectives, lazy rows, or several
 * solutions. Each further solution is the optimum of the model without the integer values of the earlier ones.
 */
final class CompoundSolve {
    /** The share of the limits that the best solution may use while others are wanted. */
    private static final double FIRST_SHARE = 0.75;

    private final Model model;
    private final Session session;
    private final int wanted;
    private final List<Variable> integers;

    /** With one objective: the best solutions that were met on the way and differ in their integers, best first. */
    private final List<Solution> met = new ArrayList<>();

    CompoundSolve(Model source, Options options, Listener listener, long started) {
        session = new Session(options, listener, started);
        // The definitions of functions say nothing about a relaxed point.
        model = options.relaxes()
                        && source.expanded().constraints().size()
                                > source.constraints().size()
                ? source.expanded()
                : source;
        integers = options.relaxes()
                ? List.of()
                : model.variables().stream().filter(Variable::isInteger).toList();
        wanted = integers.isEmpty() ? 1 : options.solutions();
    }

    @SuppressWarnings("ReferenceEquality")
    static boolean isNeeded(Model model, Options options) {
        return options.solutions() > 1
                || options.lazyRows() != null
                || model.objectives().size() > 1
                || model.expanded() != model;
    }

    Result run() {
        Session.Limit limit = session.whole();
        StartValues start = start();
        ObjectiveResult first = solve(model, wanted == 1 ? limit : session.share(limit, FIRST_SHARE), start, true);
        if (session.wasCutShort(first, limit)) {
            first = solve(model, limit, start, true);
        }
        List<Solution> found = new ArrayList<>();
        Termination termination = first.termination();
        Model rest = model;
        for (Solution last = first.best(); last != null; ) {
            found.add(model.solution(last.values()));
            Termination end = session.end(limit);
            if (found.size() == wanted || end != null) {
                termination = found.size() == wanted || end == null ? termination : end;
                break;
            }
            rest = without(rest, last);
            ObjectiveResult next =
                    solve(rest, session.share(limit, 1.0 / (wanted - found.size())), nextStart(found), false);
            termination = termination == Termination.COMPLETED ? next.termination() : termination;
            last = next.best();
        }
        return session.result(
                model, first, found.isEmpty() || met.isEmpty() ? found : bestMet(found.get(0)), termination);
    }

    private ObjectiveResult solve(Model variant, Session.Limit limit, @Nullable StartValues start, boolean isFirst) {
        return RankedSolve.run(
                variant, session, limit, new Candidates(variant, session, isFirst, this::meet), start, isFirst);
    }

    /** A whole start gets values for the helpers too, once it is within the bounds. */
    private @Nullable StartValues start() {
        StartValues start = session.options.start();
        if (start == null) {
            return null;
        }
        double[] values = start.on(model, session::warn);
        for (Variable variable : model.variables()) {
            double value = values[variable.index()];
            if (Double.isNaN(value)) {
                return start;
            }
            boolean isOff = value == 0 && variable.isSemiContinuous();
            values[variable.index()] = isOff ? 0 : Tolerances.clamp(value, variable.lower(), variable.upper());
        }
        return StartValues.of(
                model.expanded().variables(), model.solution(values).expanded().values());
    }

    /** The best solution met that is still allowed, or else one that is not, to be repaired. */
    private StartValues nextStart(List<Solution> found) {
        Solution start = met.stream()
                .filter(other -> found.stream().noneMatch(each -> agree(each, other)))
                .findFirst()
                .orElse(found.get(0));
        return StartValues.of(model.variables(), start.values());
    }

    private Model without(Model variant, Solution solution) {
        ModelBuilder builder = variant.toBuilder();
        builder.constraint()
                .sum(integers, variable -> {
                    double value = solution.value(variable);
                    Expression change = variable.minus(value);
                    boolean atEnd =
                            !variable.isSemiContinuous() && (value == variable.lower() || value == variable.upper());
                    return atEnd ? change.times(value == variable.lower() ? 1 : -1) : Functions.abs(change);
                })
                .atLeast(1);
        return builder.build();
    }

    private boolean agree(Solution one, Solution other) {
        return integers.stream().allMatch(variable -> one.value(variable) == other.value(variable));
    }

    private void meet(Solution candidate) {
        if (wanted > 1 && model.objectives().size() == 1) {
            Solution solution = model.solution(candidate.values());
            met.add(solution);
            met.sort(Comparator.<Solution>comparingDouble(each -> Problem.sign(model) * each.objective() + 0.0)
                    .thenComparing(Solution::values, Arrays::compare));
            Solution better = met.stream()
                    .filter(other -> agree(other, solution))
                    .findFirst()
                    .orElseThrow();
            met.removeIf(other -> !other.equals(better) && agree(other, solution));
            met.subList(Math.min(wanted, met.size()), met.size()).clear();
        }
    }

    /** A search for a further solution may have beaten an unproved first one. */
    private List<Solution> bestMet(Solution first) {
        if (met.get(0).objective() != first.objective()) {
            session.publish(met.get(0), "further solutions");
        }
        return met;
    }
}
