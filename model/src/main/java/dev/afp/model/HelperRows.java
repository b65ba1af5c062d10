package dev.afp.model;

import dev.afp.numerics.Tolerances;
import dev.afp.sparse.SparseMatrix;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

/**
 * Restates a model with helper variables and rows in place of its functions and soft constraints.
 *
 * <p>A function's result r need not equal its definition f. If all that uses r prefers it small, r ≥ f is enough, since
 * lowering r to f then harms nothing; likewise r ≤ f. So the functions are stated last to first, when all their uses are
 * known, and only on the sides that those press against.
 */
final class HelperRows {

    final List<Filler> fillers = new ArrayList<>();

    private final Model model;
    private final ModelBuilder builder;
    private final FunctionTable functions;
    private final BitSet preferredSmall = new BitSet();
    private final BitSet preferredLarge = new BitSet();
    private String prefix = "";
    private int named;

    /** How the values of some helpers follow from those of the model's variables and functions. */
    interface Filler {
        void fill(ToDoubleFunction<Variable> point, double[] values);
    }

    HelperRows(Model model) {
        this.model = model;
        builder = new ModelBuilder(model, true);
        functions = model.columns.hasFunctions() ? model.columns.functions() : new FunctionTable();
    }

    Model build() {
        FunctionRows rows = new FunctionRows(this);
        for (int place = 0; place < functions.size(); place++) {
            Definition definition = functions.get(place).definition();
            Interval range = rows.range(definition).tamed();
            builder.variable(
                    builder.unusedName(nameOf(place)), range.lower(), range.upper(), definition.isBinary(), false);
        }
        model.softConstraints().forEach(this::addSlacks);
        noteUses();
        for (int rank = 0; rank < model.objectives().size(); rank++) {
            if (model.objectives().get(rank).isQuadratic()) {
                builder.objective(rank)
                        .add(model.objectives().get(rank).quadratic().with(this::standIn));
            }
        }
        for (int place = functions.size() - 1; place >= 0; place--) {
            begin(nameOf(place));
            if (preferredSmall.get(place) || preferredLarge.get(place)) {
                rows.state(functions.get(place), preferredSmall.get(place), preferredLarge.get(place));
            }
        }
        return builder.build();
    }

    /** A product may press a result either way. */
    private Variable standIn(Variable factor) {
        noteTerm(functions.find(factor), 1, 0, 0);
        return builder.current(factor, "the objective");
    }

    private String nameOf(int place) {
        return "_" + Definition.label(functions.get(place).definition().kind()) + (place + 1);
    }

    private void begin(String name) {
        prefix = name;
        named = 0;
    }

    private void addSlacks(Constraint soft) {
        begin("_soft" + (soft.index() + 1));
        TermList.Collector terms = new TermList.Collector();
        model.terms(soft).forEach(term -> terms.term(term.coefficient(), term.variable()));
        TermList sum = terms.build(0);
        // A slack with a larger coefficient than the row's own would widen the row's tolerance.
        double unit = 1 / Tolerances.rowFactor(sum.unit());
        Indicator condition = soft.indicator().orElse(null);
        ConstraintBuilder row = builder.edit(soft).harden();
        for (int sign = -1; sign <= 1; sign += 2) {
            double side = sign < 0 ? soft.lower() : soft.upper();
            double outwards = sign;
            if (Double.isFinite(side)) {
                Variable slack = variable(
                        0,
                        Double.POSITIVE_INFINITY,
                        false,
                        point -> condition == null
                                        || (point.applyAsDouble(condition.variable()) > 0.5) == condition.whenOne()
                                ? Math.max(0, outwards * (sum.valueAt(point) - side) / unit)
                                : 0);
                row.add(-sign * unit, slack);
                (model.sense() == Sense.MAXIMIZE ? builder.maximize() : builder.minimize())
                        .add(model.objectives().get(0).sign() * soft.price * unit, slack);
            }
        }
        row.between(soft.lower(), soft.upper());
    }

    private void noteUses() {
        int first = model.variables().size();
        SparseMatrix matrix = model.rows();
        for (Constraint row : model.constraints()) {
            for (int k = matrix.start[row.index() + 1] - 1;
                    k >= matrix.start[row.index()] && matrix.index[k] >= first;
                    k--) {
                noteTerm(matrix.index[k] - first, matrix.value[k], row.lower(), row.upper());
            }
            row.indicator().ifPresent(this::noteCondition);
        }
        for (Objective objective : model.objectives()) {
            for (int place = 0; place < functions.size(); place++) {
                noteTerm(place, objective.sign() * objective.costs[first + place], Double.NEGATIVE_INFINITY, 0);
            }
        }
        for (OrderedSet set : model.orderedSets()) {
            set.members().forEach(member -> noteTerm(functions.find(member), 1, 0, 0));
        }
    }

    private void noteCondition(Indicator condition) {
        noteTerm(functions.find(condition.variable()), condition.whenOne() ? 1 : -1, Double.NEGATIVE_INFINITY, 0);
    }

    private void noteTerm(int place, double coefficient, double lower, double upper) {
        if (place >= 0 && coefficient != 0 && Double.isFinite(upper)) {
            (coefficient > 0 ? preferredSmall : preferredLarge).set(place);
        }
        if (place >= 0 && coefficient != 0 && Double.isFinite(lower)) {
            (coefficient > 0 ? preferredLarge : preferredSmall).set(place);
        }
    }

    private String nextName() {
        return builder.unusedName(prefix + "_" + ++named);
    }

    Variable variable(double lower, double upper, boolean integer, ToDoubleFunction<ToDoubleFunction<Variable>> value) {
        Variable helper = builder.variable(nextName(), lower, upper, integer, false);
        fillers.add((point, values) -> values[helper.index()] = value.applyAsDouble(point));
        return helper;
    }

    /** Binaries of which the chosen one is 1; none is if the choice is not among them. */
    List<Expression> selectors(int count, ToIntFunction<ToDoubleFunction<Variable>> choice) {
        List<Variable> binaries = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            binaries.add(builder.binary(nextName()));
        }
        fillers.add((point, values) -> {
            int chosen = choice.applyAsInt(point);
            if (chosen >= 0 && chosen < count) {
                values[binaries.get(chosen).index()] = 1;
            }
        });
        return new ArrayList<>(binaries);
    }

    Interval range(Expression expression) {
        return Interval.of(expression.merged(), variable -> builder.current(variable, prefix));
    }

    void require(Relation relation) {
        open(relation).require(relation);
    }

    private ConstraintBuilder open(Relation relation) {
        for (int k = 0; k < relation.left.variables.length; k++) {
            noteTerm(
                    functions.find(relation.left.variables[k]),
                    relation.left.coefficients[k],
                    relation.lower(),
                    relation.upper());
        }
        return builder.constraint(nextName());
    }

    /** By a big-M row for each side where the bounds give a safe one, which every solver reads; else by an indicator. */
    void requireIf(Expression condition, Relation relation) {
        for (int sign = -1; sign <= 1; sign += 2) {
            double side = sign < 0 ? -relation.lower() : relation.upper();
            if (Double.isFinite(side)) {
                requireAtMostZero(
                        condition,
                        relation.left.times(sign).minus(side).times(Tolerances.rowFactor(relation.left.unit())));
            }
        }
    }

    private void requireAtMostZero(Expression condition, Expression excess) {
        double m = range(excess).upper();
        if (m > Tolerances.SAFE_M) {
            Indicator indicator = Literal.of(condition, prefix);
            noteCondition(indicator);
            open(excess.atMost(0)).onlyWhen(indicator).require(excess.atMost(0));
        } else if (m > 0) {
            require(excess.plus(Math.max(m, Tolerances.LEAST_M), condition.minus(1))
                    .atMost(0));
        }
    }
}
