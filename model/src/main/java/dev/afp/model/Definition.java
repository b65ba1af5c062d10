package dev.afp.model;

import dev.afp.sparse.Bounds;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;

/**
 * What the result of a function is. Every function has a value at every point, so it rules none out.
 *
 * @param kind the function
 * @param arguments its arguments, each with its variables once
 * @param numbers for PIECEWISE each corner's x and y, and for ANY_HOLDS each argument's lower and upper side
 */
record Definition(Kind kind, List<TermList> arguments, double[] numbers) {
    private static final int PARTS_SHOWN = 3;
    private static final int LONGEST_NAME = 120;

    /** The order is part of the serial form. */
    enum Kind {
        MAX,
        MIN,
        ABS,
        PIECEWISE,
        PRODUCT,
        AND,
        OR,
        ANY_HOLDS
    }

    Definition {
        int count = arguments.size();
        boolean fits = switch (kind) {
            case MAX, MIN -> count > 0 && numbers.length == 0;
            case ABS -> count == 1 && numbers.length == 0;
            case PIECEWISE -> count == 1 && numbers.length >= 4 && numbers.length % 2 == 0;
            case PRODUCT -> count == 2 && numbers.length == 0;
            case AND, OR -> numbers.length == 0;
            case ANY_HOLDS -> numbers.length == 2 * count;
        };
        if (!fits) {
            throw new IllegalArgumentException(
                    label(kind) + " cannot have " + count + " arguments and " + numbers.length + " numbers");
        }
        for (int k = 0; k < numbers.length; k++) {
            if (kind == Kind.ANY_HOLDS) {
                numbers[k] =
                        k % 2 == 0 ? Bounds.lower(numbers[k], "a relation") : Bounds.upper(numbers[k], "a relation");
            } else if (!Double.isFinite(numbers[k]) || (k >= 2 && k % 2 == 0 && numbers[k] <= numbers[k - 2])) {
                throw new IllegalArgumentException("the corners of a piecewise function must be finite, and rise in x");
            }
        }
    }

    static String label(Kind kind) {
        return kind == Kind.ANY_HOLDS ? "either" : kind.name().toLowerCase(Locale.ROOT);
    }

    boolean isBinary() {
        return kind == Kind.AND || kind == Kind.OR || kind == Kind.ANY_HOLDS;
    }

    /** The arguments that must be 0 or 1. */
    List<TermList> conditions() {
        return kind == Kind.AND || kind == Kind.OR ? arguments : arguments.subList(0, kind == Kind.PRODUCT ? 1 : 0);
    }

    double valueAt(ToDoubleFunction<Variable> point) {
        return switch (kind) {
            case MAX -> largest(1, Double.NEGATIVE_INFINITY, point);
            case MIN -> 0.0 - largest(-1, Double.NEGATIVE_INFINITY, point);
            case OR -> largest(1, 0, point);
            case AND -> 0.0 - largest(-1, -1, point);
            case ABS -> Math.abs(arguments.get(0).valueAt(point));
            case PIECEWISE -> new Polyline(numbers).at(arguments.get(0).valueAt(point));
            case PRODUCT -> arguments.get(0).valueAt(point) * arguments.get(1).valueAt(point) + 0.0;
            case ANY_HOLDS -> firstHolding(point) < 0 ? 0 : 1;
        };
    }

    private double largest(double sign, double least, ToDoubleFunction<Variable> point) {
        double largest = least;
        for (TermList argument : arguments) {
            largest = Math.max(largest, sign * argument.valueAt(point));
        }
        return largest;
    }

    /** For ANY_HOLDS: the first relation that holds, or -1. */
    int firstHolding(ToDoubleFunction<Variable> point) {
        for (int k = 0; k < arguments.size(); k++) {
            if (arguments.get(k).isWithin(numbers[2 * k], numbers[2 * k + 1], point)) {
                return k;
            }
        }
        return -1;
    }

    Relation relation(int k) {
        return new Relation(arguments.get(k), numbers[2 * k], numbers[2 * k + 1]);
    }

    String text() {
        StringJoiner parts = new StringJoiner(", ", label(kind) + "(", arguments.size() > PARTS_SHOWN ? ", ...)" : ")");
        for (int k = 0; k < Math.min(PARTS_SHOWN, arguments.size()); k++) {
            parts.add(
                    kind == Kind.ANY_HOLDS
                            ? relation(k).text(PARTS_SHOWN)
                            : arguments.get(k).text(PARTS_SHOWN));
        }
        String text = parts.toString();
        return text.length() <= LONGEST_NAME ? text : text.substring(0, LONGEST_NAME) + "...)";
    }
}
