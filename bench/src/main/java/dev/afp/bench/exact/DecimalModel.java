package dev.afp.bench.exact;

import dev.afp.bench.generate.RandomMips;
import dev.afp.model.ConstraintBuilder;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.ObjectiveBuilder;
import dev.afp.model.Variable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A model as its author means it: in decimals, which the solver sees only as the nearest doubles. Null is no bound. */
public final class DecimalModel {
    /** A variable; if {@code orZero}, it is semi-continuous. */
    record Column(
            @Nullable BigDecimal lower, @Nullable BigDecimal upper, boolean integer, boolean orZero, BigDecimal cost) {}

    /** A constraint; {@code indicator} is -1 if it always holds. */
    record Row(
            Map<Integer, BigDecimal> terms,
            @Nullable BigDecimal lower,
            @Nullable BigDecimal upper,
            int indicator,
            boolean whenOne) {
        Row times(int power) {
            Map<Integer, BigDecimal> scaled = new TreeMap<>(terms);
            scaled.replaceAll((column, coefficient) -> coefficient.scaleByPowerOfTen(power));
            return terms.isEmpty()
                    ? this
                    : new Row(
                            scaled,
                            lower == null ? null : lower.scaleByPowerOfTen(power),
                            upper == null ? null : upper.scaleByPowerOfTen(power),
                            indicator,
                            whenOne);
        }

        static Row bound(int column, @Nullable BigDecimal lower, @Nullable BigDecimal upper) {
            return new Row(Map.of(column, BigDecimal.ONE), lower, upper, -1, false);
        }
    }

    record Sos(int type, List<Integer> members) {}

    final List<Column> columns = new ArrayList<>();
    final List<Row> rows = new ArrayList<>();
    final List<Sos> sets = new ArrayList<>();
    BigDecimal constant = BigDecimal.ZERO;

    /** The costs are always those to minimise; a maximised model has their negatives. */
    boolean maximised;

    /** The power of ten that each row is stated in, if not 0. No answer depends on it. */
    private final Map<Integer, Integer> rowPowers = new HashMap<>();

    /** States about half of the rows in smaller numbers. */
    public void shrinkRows(Random random) {
        for (int i = 0; i < rows.size(); i++) {
            rowPowers.put(i, RandomMips.rowPower(random));
        }
    }

    int add(Column column) {
        columns.add(column);
        return columns.size() - 1;
    }

    void add(Map<Integer, BigDecimal> terms, @Nullable BigDecimal lower, @Nullable BigDecimal upper) {
        rows.add(new Row(terms, lower, upper, -1, false));
    }

    public boolean hasLogic() {
        return !sets.isEmpty()
                || columns.stream().anyMatch(Column::orZero)
                || rows.stream().anyMatch(row -> row.indicator() >= 0);
    }

    /** The factor between an objective in minimisation form and in the model's own sense. */
    double sign() {
        return maximised ? -1 : 1;
    }

    /** The objective in minimisation form, given the sum of its terms. */
    double plusConstant(BigDecimal terms) {
        return terms.add(constant).doubleValue();
    }

    /** The model, with its costs times a power of ten and a further constant. */
    public Model toModel(int power, double furtherConstant) {
        ModelBuilder builder = Model.builder();
        ObjectiveBuilder objective = maximised ? builder.maximize() : builder.minimize();
        objective.addConstant(sign() * value(constant, 1) + furtherConstant);
        List<Variable> variables = new ArrayList<>();
        for (Column column : columns) {
            variables.add(variable(builder, "x" + variables.size(), column));
            objective.add(
                    sign() * value(column.cost(), 1) * Double.parseDouble("1e" + power),
                    variables.get(variables.size() - 1));
        }
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i).times(rowPowers.getOrDefault(i, 0));
            ConstraintBuilder constraint = builder.constraint();
            row.terms().forEach((column, coefficient) -> constraint.add(value(coefficient, 1), variables.get(column)));
            if (row.indicator() >= 0 && row.whenOne()) {
                constraint.onlyIf(variables.get(row.indicator()));
            } else if (row.indicator() >= 0) {
                constraint.onlyIfNot(variables.get(row.indicator()));
            }
            constraint.between(value(row.lower(), -1), value(row.upper(), 1));
        }
        for (int k = 0; k < sets.size(); k++) {
            List<Variable> members =
                    sets.get(k).members().stream().map(variables::get).toList();
            if (sets.get(k).type() == 1) {
                builder.sos1("set" + k, members);
            } else {
                builder.sos2("set" + k, members);
            }
        }
        return builder.build();
    }

    public Model toModel() {
        return toModel(0, 0);
    }

    private static Variable variable(ModelBuilder builder, String name, Column column) {
        double lower = value(column.lower(), -1);
        double upper = value(column.upper(), 1);
        if (column.orZero()) {
            return column.integer()
                    ? builder.semiInteger(name, lower, upper)
                    : builder.semiContinuous(name, lower, upper);
        }
        return column.integer() ? builder.integer(name, lower, upper) : builder.continuous(name, lower, upper);
    }

    private static double value(@Nullable BigDecimal bound, double sign) {
        return bound == null ? sign * Double.POSITIVE_INFINITY : Double.parseDouble(bound.toString());
    }
}
