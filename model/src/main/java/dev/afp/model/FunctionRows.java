package dev.afp.model;

import dev.afp.numerics.Tolerances;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

/** The rows that tie the result of each kind of function to its arguments, and the bounds that the result can have. */
final class FunctionRows {
    private final HelperRows rows;

    FunctionRows(HelperRows rows) {
        this.rows = rows;
    }

    Interval range(Definition definition) {
        List<TermList> arguments = definition.arguments();
        return switch (definition.kind()) {
            case MAX -> rangeOfLargest(arguments);
            case MIN -> {
                Interval negated = rangeOfLargest(negated(arguments));
                yield new Interval(-negated.upper(), -negated.lower());
            }
            case ABS -> {
                Interval range = rows.range(arguments.get(0));
                yield new Interval(
                        Math.max(0, Math.max(range.lower(), -range.upper())), Math.max(range.upper(), -range.lower()));
            }
            case PIECEWISE -> rangeOf(new Polyline(definition.numbers()), rows.range(arguments.get(0)));
            case PRODUCT -> rows.range(arguments.get(1)).including(0);
            case AND, OR, ANY_HOLDS -> new Interval(0, 1);
        };
    }

    private Interval rangeOfLargest(List<TermList> arguments) {
        double lower = Double.NEGATIVE_INFINITY;
        double upper = Double.NEGATIVE_INFINITY;
        for (TermList argument : arguments) {
            Interval range = rows.range(argument);
            lower = Math.max(lower, range.lower());
            upper = Math.max(upper, range.upper());
        }
        return new Interval(lower, upper);
    }

    private static Interval rangeOf(Polyline line, Interval domain) {
        double start = line.at(domain.lower());
        Interval range = new Interval(start, start).including(line.at(domain.upper()));
        for (int corner = line.pieceOf(domain.lower()) + 1; corner <= line.pieceOf(domain.upper()); corner++) {
            range = range.including(line.y(corner));
        }
        return range;
    }

    private static List<TermList> negated(List<TermList> arguments) {
        return arguments.stream().map(argument -> argument.times(-1).merged()).toList();
    }

    /** States {@code result >= definition} if {@code atLeast}, and {@code result <= definition} if {@code atMost}. */
    void state(Variable result, boolean atLeast, boolean atMost) {
        Definition definition = result.definition();
        List<TermList> arguments = definition.arguments();
        switch (definition.kind()) {
            case MAX -> largest(result, arguments, atLeast, atMost);
            case MIN -> largest(result.times(-1), negated(arguments), /* atLeast= */ atMost, /* atMost= */ atLeast);
            case ABS ->
                largest(result, List.of(arguments.get(0), negated(arguments).get(0)), atLeast, atMost);
            case PIECEWISE -> piecewise(result, new Polyline(definition.numbers()), arguments.get(0), atLeast, atMost);
            case PRODUCT -> {
                if (atLeast) {
                    productAtLeast(result, arguments.get(0), arguments.get(1));
                }
                if (atMost) {
                    productAtLeast(
                            result.times(-1), arguments.get(0), arguments.get(1).times(-1));
                }
            }
            case OR -> any(result, arguments, atLeast, atMost);
            case AND ->
                any(
                        Functions.not(result),
                        arguments.stream().map(Functions::not).toList(),
                        /* atLeast= */ atMost,
                        /* atMost= */ atLeast);
            case ANY_HOLDS -> anyHolds(result, definition, atLeast);
        }
    }

    /** At least every argument; at most one that binaries choose. */
    private void largest(Expression result, List<TermList> arguments, boolean atLeast, boolean atMost) {
        List<TermList> rivals = rivals(arguments);
        for (TermList rival : atLeast ? rivals : List.<TermList>of()) {
            if (rival.variables.length > 0) {
                rows.require(result.atLeast(rival));
            }
        }
        List<Expression> choices = atMost ? choices(rivals.size(), point -> firstLargest(rivals, point)) : List.of();
        for (int k = 0; k < choices.size(); k++) {
            rows.requireIf(choices.get(k), result.atMost(rivals.get(k)));
        }
        if (atMost && rivals.size() == 1) {
            rows.require(result.atMost(rivals.get(0)));
        }
    }

    /** The arguments less those that can never exceed the one with the highest lower bound. */
    private List<TermList> rivals(List<TermList> arguments) {
        List<Interval> ranges = arguments.stream().map(rows::range).toList();
        int safest = 0;
        for (int k = 1; k < ranges.size(); k++) {
            safest = ranges.get(k).lower() > ranges.get(safest).lower() ? k : safest;
        }
        List<TermList> rivals = new ArrayList<>();
        for (int k = 0; k < ranges.size(); k++) {
            if (k == safest || ranges.get(k).upper() > ranges.get(safest).lower()) {
                rivals.add(arguments.get(k));
            }
        }
        return rivals;
    }

    private static int firstLargest(List<TermList> arguments, ToDoubleFunction<Variable> point) {
        int best = 0;
        for (int k = 1; k < arguments.size(); k++) {
            best = arguments.get(k).valueAt(point) > arguments.get(best).valueAt(point) ? k : best;
        }
        return best;
    }

    /** Conditions of which exactly one holds; none if there is nothing to choose. */
    private List<Expression> choices(int count, ToIntFunction<ToDoubleFunction<Variable>> chosen) {
        if (count < 2) {
            return List.of();
        }
        List<Expression> choices = rows.selectors(count == 2 ? 1 : count, chosen);
        if (count == 2) {
            choices.add(Functions.not(choices.get(0)));
        } else {
            rows.require(Expression.sum(choices).equalTo(1));
        }
        return choices;
    }

    /** McCormick's rows, or an indicator for each that lacks a safe bound. */
    private void productAtLeast(Expression result, Expression condition, Expression argument) {
        Interval range = rows.range(argument);
        if (Math.abs(range.lower()) <= Tolerances.SAFE_M) {
            rows.require(result.atLeast(condition.times(range.lower())));
        } else {
            rows.requireIf(Functions.not(condition), result.atLeast(0));
        }
        if (Math.abs(range.upper()) <= Tolerances.SAFE_M) {
            rows.require(result.atLeast(argument.plus(-range.upper(), Functions.not(condition))));
        } else {
            rows.requireIf(condition, result.atLeast(argument));
        }
    }

    private void any(Expression result, List<? extends Expression> conditions, boolean atLeast, boolean atMost) {
        if (atLeast) {
            conditions.forEach(condition -> rows.require(result.atLeast(condition)));
        }
        if (atMost) {
            rows.require(result.atMost(Expression.sum(conditions)));
        }
    }

    private void anyHolds(Variable result, Definition definition, boolean atLeast) {
        if (atLeast) {
            throw new IllegalStateException("'" + result + "' can be required to hold, but not to fail");
        }
        List<Expression> choices = rows.selectors(definition.arguments().size(), definition::firstHolding);
        rows.require(Expression.sum(choices).equalTo(result));
        for (int k = 0; k < choices.size(); k++) {
            rows.requireIf(choices.get(k), definition.relation(k));
        }
    }

    /** Where the use is convex, a row for each piece that the argument can reach. */
    private void piecewise(Variable result, Polyline line, TermList argument, boolean atLeast, boolean atMost) {
        Interval domain = rows.range(argument);
        int first = line.pieceOf(domain.lower());
        int last = Math.max(first, line.pieceOf(Math.nextDown(domain.upper())));
        if ((atLeast && !line.isConvex(first, last, 1)) || (atMost && !line.isConvex(first, last, -1))) {
            byIncrements(result, line, argument, first, last);
            return;
        }
        for (int piece = first; piece <= last; piece++) {
            Expression above = result.plus(-line.slope(piece), argument.minus(line.x(piece)))
                    .minus(line.y(piece));
            rows.require(above.between(atLeast ? 0 : Double.NEGATIVE_INFINITY, atMost ? 0 : Double.POSITIVE_INFINITY));
        }
    }

    /**
     * The incremental model (Markowitz and Manne, 1957), measured from the end of the first piece, so that both outer
     * pieces can be endless. A piece is entered only if a binary says that the one before is used up.
     */
    private void byIncrements(Variable result, Polyline line, TermList argument, int first, int last) {
        Interval domain = rows.range(argument);
        double origin = line.x(first + 1);
        Variable before = increment(argument, origin, domain.lower() - origin, 0);
        Expression x = before.plus(origin);
        Expression y = before.times(line.slope(first)).plus(line.y(first + 1));
        for (int piece = first + 1; piece <= last; piece++) {
            double start = line.x(piece);
            Variable step = increment(argument, start, 0, (piece == last ? domain.upper() : line.x(piece + 1)) - start);
            Variable entered = rows.variable(0, 1, true, point -> argument.valueAt(point) > start ? 1 : 0);
            rows.requireIf(entered, before.atLeast(before.upper()));
            rows.requireIf(Functions.not(entered), step.atMost(0));
            x = x.plus(step);
            y = y.plus(line.slope(piece), step);
            before = step;
        }
        rows.require(argument.equalTo(x));
        rows.require(result.equalTo(y));
    }

    private Variable increment(TermList argument, double start, double lower, double upper) {
        return rows.variable(
                lower, upper, false, point -> Tolerances.clamp(argument.valueAt(point) - start, lower, upper));
    }
}
