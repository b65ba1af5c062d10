package dev.afp.ojalgo;

import dev.afp.model.LinearSum;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Quadratic;
import dev.afp.model.Variable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ojalgo.array.ArrayR256;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.structure.Structure1D.IntIndex;

/** An ojAlgo model as one of AFP. Variable j is ojAlgo's j-th, and row i is {@code rows.get(i)}. */
final class Translation {
    /** AFP takes a limit of this size for none, and ojAlgo does not. */
    private static final double INFINITE = 1e20;

    final Model model;
    final List<Expression> rows;

    /** The values that the user, or an earlier solve, has given. */
    final Map<Variable, Double> start = new LinkedHashMap<>();

    /** Bounds that take the place of the model's. */
    record Range(double lower, double upper) {}

    static boolean isOrdinary(double limit) {
        return Math.abs(limit) < INFINITE || Math.abs(limit) >= Double.MAX_VALUE;
    }

    static boolean hasOrdinaryLimits(ModelEntity<?> entity) {
        return isOrdinary(lower(entity)) && isOrdinary(upper(entity));
    }

    Translation(ExpressionsBasedModel source, Map<Integer, Range> updates) {
        ModelBuilder builder = Model.builder();
        List<Variable> variables = new ArrayList<>();
        Set<IntIndex> fixed = source.getFixedVariables();
        boolean mixed = source.isAnyVariableInteger();
        for (var each : source.getVariables()) {
            String name = Integer.toString(variables.size());
            BigDecimal value = each.getValue();
            boolean isFixed = fixed.contains(new IntIndex(variables.size()));
            Range stated =
                    isFixed ? new Range(value.doubleValue(), value.doubleValue()) : new Range(lower(each), upper(each));
            Range range = updates.getOrDefault(variables.size(), stated);
            Variable variable = mixed && each.isInteger()
                    ? builder.integer(name, range.lower(), range.upper())
                    : builder.continuous(name, range.lower(), range.upper());
            variables.add(variable);
            if (value != null && !isFixed) {
                start.put(variable, value.doubleValue());
            }
        }
        // ojAlgo keeps its rows in a hash map; this order is mostly that of their creation.
        // Those that its presolve found redundant were so only within the old bounds.
        rows = (updates.isEmpty()
                        ? source.constraints()
                        : source.getExpressions().stream().filter(Expression::isConstraint))
                .sorted(Comparator.<Expression>comparingInt(row -> row.getName().length())
                        .thenComparing(Expression::getName))
                .toList();
        rows.forEach(row -> addTerms(row, variables, builder.constraint()).between(lower(row), upper(row)));
        Expression objective = source.objective();
        addTerms(
                        objective,
                        variables,
                        source.getOptimisationSense() == Optimisation.Sense.MAX
                                ? builder.maximize()
                                : builder.minimize())
                .addConstant(
                        objective.evaluate(ArrayR256.make(variables.size())).doubleValue())
                .add(Quadratic.sum(
                        objective.getQuadraticEntrySet(),
                        term -> Quadratic.product(variables.get(term.getKey().row), variables.get(term.getKey().column))
                                .times(term.getValue().doubleValue())));
        model = builder.build();
    }

    private static <S extends LinearSum<S>> S addTerms(Expression expression, List<Variable> variables, S sum) {
        expression
                .getLinearEntrySet()
                .forEach(term -> sum.add(term.getValue().doubleValue(), variables.get(term.getKey().index)));
        return sum;
    }

    private static double lower(ModelEntity<?> entity) {
        return entity.getLowerLimit(false, Double.NEGATIVE_INFINITY);
    }

    private static double upper(ModelEntity<?> entity) {
        return entity.getUpperLimit(false, Double.POSITIVE_INFINITY);
    }
}
