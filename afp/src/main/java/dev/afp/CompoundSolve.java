package dev.afp;

import dev.afp.model.Expression;
import dev.afp.model.Functions;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Solution;
import dev.afp.model.Variable;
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
    private final Monitor monitor;
    private final int wanted;
    private final List<Variable> integers;

    /** With one objective: the best solutions that were met on the way and differ in their integers, best first. */
    private final List<Solution> met = new ArrayList<>();

    CompoundSolve(Monitor monitor) {
        this.monitor = monitor;
        Settings settings = monitor.options.values;
        Model source = monitor.model;
        // The definitions of functions say nothing about a relaxed point.
        model = settings.relaxation
                        && source.expanded().constraints().size()
                                > source.constraints().size()
                ? source.expanded()
                : source;
        integers = settings.relaxation
                ? List.of()
                : model.variables().stream().filter(Variable::isInteger).toList();
        wanted = integers.isEmpty() ? 1 : settings.solutions;
    }

    /** Whether the model or the options ask for more than one plain solve. */
    @SuppressWarnings("ReferenceEquality")
    static boolean isNeeded(Model model, Settings settings) {
        return settings.solutions > 1
                || settings.lazyRows != null
                || settings.cuts != null
                || model.objectives().size() > 1
                || model.isQuadratic()
                || model.expanded() != model;
    }

    Result run() {
        Monitor.Limit limit = monitor.whole();
        StartValues given = monitor.options.values.start;
        StartValues start = given == null ? null : given.withHelpersOf(model);
        ObjectiveResult first = solve(model, wanted == 1 ? limit : monitor.share(limit, FIRST_SHARE), start, true);
        if (monitor.wasCutShort(first, limit)) {
            first = solve(model, limit, start, true);
        }
        List<Solution> found = new ArrayList<>();
        Termination termination = first.termination();
        Model rest = model;
        for (Solution last = first.best(); last != null; ) {
            found.add(model.solution(last.values()));
            Termination end = found.size() == wanted ? termination : monitor.end(limit);
            if (end != null) {
                termination = end;
                break;
            }
            rest = without(rest, last);
            ObjectiveResult next =
                    solve(rest, monitor.share(limit, 1.0 / (wanted - found.size())), nextStart(found), false);
            termination = termination == Termination.COMPLETED ? next.termination() : termination;
            last = next.best();
        }
        return monitor.reporter.result(
                model, first.endedBy(termination), found.isEmpty() || met.isEmpty() ? found : bestMet(found.get(0)));
    }

    private ObjectiveResult solve(Model variant, Monitor.Limit limit, @Nullable StartValues start, boolean isFirst) {
        return RankedSolve.run(variant, monitor, limit, new Candidates(variant, monitor, isFirst, this::meet), start);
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
            monitor.reporter.publish(met.get(0), "further solutions");
        }
        return met;
    }
}
