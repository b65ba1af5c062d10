package dev.afp.model;

import dev.afp.numerics.CompensatedSum;
import dev.afp.numerics.Tolerances;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** An expression as arrays, which are never written. */
final class TermList extends Expression {
    static final int TERMS_SHOWN = 20;

    final Variable[] variables;
    final double[] coefficients;
    final double constant;
    private final int longestList;

    private TermList(Variable[] variables, double[] coefficients, double constant, int longestList) {
        this.variables = variables;
        this.coefficients = coefficients;
        this.constant = finite(constant);
        this.longestList = longestList;
    }

    /** Gathers terms as they come. */
    static class Collector implements TermSink {
        Variable[] variables = new Variable[16];
        double[] coefficients = new double[16];
        int count;
        private double constant;
        private int summands;
        private int longestSummand;

        @Override
        public void term(double coefficient, Variable variable) {
            if (!Double.isFinite(coefficient)) {
                throw new IllegalArgumentException("the coefficient of '" + variable + "' is " + coefficient);
            }
            if (count == variables.length) {
                variables = Arrays.copyOf(variables, 2 * count);
                coefficients = Arrays.copyOf(coefficients, 2 * count);
            }
            variables[count] = variable;
            coefficients[count++] = coefficient;
        }

        final void add(double coefficient, Expression summand) {
            constant += summand.addTo(this, coefficient);
            summands++;
            longestSummand = Math.max(longestSummand, summand.longestList());
        }

        TermList build(double more) {
            int longest = summands == 0 ? count : Math.max(summands, longestSummand);
            return new TermList(
                    Arrays.copyOf(variables, count), Arrays.copyOf(coefficients, count), constant + more, longest);
        }
    }

    /** Gathers terms with each variable once, and without zeros. */
    static final class Merger extends Collector {
        private final Map<Variable, Integer> places = new HashMap<>();

        @Override
        public void term(double coefficient, Variable variable) {
            Integer place = places.putIfAbsent(variable, count);
            if (place == null) {
                super.term(coefficient, variable);
            } else {
                coefficients[place] = finite(coefficients[place] + coefficient);
            }
        }

        @Override
        TermList build(double constant) {
            int kept = 0;
            for (int k = 0; k < count; k++) {
                if (coefficients[k] != 0) {
                    variables[kept] = variables[k];
                    coefficients[kept++] = coefficients[k];
                }
            }
            count = kept;
            return super.build(constant);
        }
    }

    @Override
    long size() {
        return 1L + variables.length;
    }

    @Override
    int longestList() {
        return longestList;
    }

    @Override
    double addTo(TermSink sink, double factor) {
        for (int k = 0; k < variables.length; k++) {
            sink.term(factor * coefficients[k], variables[k]);
        }
        return factor * constant;
    }

    TermList withoutConstant() {
        return new TermList(variables, coefficients, 0, longestList);
    }

    double valueAt(ToDoubleFunction<Variable> point) {
        return sumAt(point).value() + 0.0;
    }

    private CompensatedSum sumAt(ToDoubleFunction<Variable> point) {
        CompensatedSum sum = new CompensatedSum();
        sum.set(constant);
        for (int k = 0; k < variables.length; k++) {
            sum.addProduct(coefficients[k], point.applyAsDouble(variables[k]));
        }
        return sum;
    }

    /** Whether its value is within the sides, as the final check defines that for a row. */
    boolean isWithin(double lower, double upper, ToDoubleFunction<Variable> point) {
        return excess(lower, upper, point) <= Tolerances.FEASIBILITY * unit() + rounding(lower, upper, point);
    }

    /** How far its exact value is outside the sides; at most zero inside. */
    double excess(double lower, double upper, ToDoubleFunction<Variable> point) {
        return sumAt(point).excess(lower, upper);
    }

    /** Its {@link Tolerances#rowRounding} at a point. */
    double rounding(double lower, double upper, ToDoubleFunction<Variable> point) {
        double sizes = 0;
        double rounded = 0;
        for (int k = 0; k < variables.length; k++) {
            double value = point.applyAsDouble(variables[k]);
            sizes += Math.abs(coefficients[k] * value);
            rounded += Tolerances.roundedSize(coefficients[k], value);
        }
        return Tolerances.rowRounding(sizes, rounded, Tolerances.nearerSide(valueAt(point), lower, upper));
    }

    /** Its {@link Tolerances#rowUnit}. */
    double unit() {
        double largest = 0;
        for (double coefficient : coefficients) {
            largest = Math.max(largest, Math.abs(coefficient));
        }
        return Tolerances.rowUnit(largest);
    }

    String text(int mostTerms) {
        StringBuilder text = new StringBuilder();
        for (int k = 0; k < Math.min(mostTerms, variables.length); k++) {
            double size = Math.abs(coefficients[k]);
            text.append(coefficients[k] < 0 ? (k == 0 ? "-" : " - ") : k == 0 ? "" : " + ");
            text.append(size == 1 ? "" : text(size) + " ").append(variables[k].name());
        }
        text.append(variables.length > mostTerms ? " + ..." : "");
        if (variables.length == 0) {
            return text(constant);
        }
        return constant == 0 ? text.toString() : text + (constant < 0 ? " - " : " + ") + text(Math.abs(constant));
    }

    static String text(double number) {
        return number == (long) number && Math.abs(number) < 1e15
                ? Long.toString((long) number)
                : Double.toString(number);
    }
}
