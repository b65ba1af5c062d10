package dev.afp.quadratic;

import dev.afp.model.Expression;
import dev.afp.model.Functions;
import dev.afp.model.Model;
import dev.afp.model.ObjectiveBuilder;
import dev.afp.model.Variable;
import dev.afp.problem.ObjectiveTerms;
import dev.afp.problem.Problem;
import dev.afp.sparse.MatrixBuilder;
import dev.afp.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.List;

/** An objective while entries of its Q are moved to linear terms. */
final class Restatement {
    /** Chooses entries of Q by their row and column, in either order alike. */
    interface Entries {
        boolean contains(int i, int j);
    }

    private final List<Variable> variables;
    private final Helpers helpers;
    private final ObjectiveBuilder objective;
    private final double sign;

    /** In minimisation form. */
    private SparseMatrix hessian;

    /** {@code helpers} has built the model, and goes on with it. */
    Restatement(Model model, ObjectiveTerms terms, Helpers helpers) {
        this.helpers = helpers;
        variables = model.variables();
        sign = Problem.sign(model);
        objective = helpers.newObjective().addConstant(terms.constant());
        variables.forEach(variable -> objective.add(terms.cost()[variable.index()], variable));
        SparseMatrix stated = terms.hessian();
        hessian = new SparseMatrix(
                stated.width(),
                stated.start,
                stated.index,
                Arrays.stream(stated.value).map(value -> sign * value).toArray());
    }

    SparseMatrix hessian() {
        return hessian;
    }

    boolean isFixed(int j) {
        return variables.get(j).lower() == variables.get(j).upper()
                && !variables.get(j).isSemiContinuous();
    }

    boolean isBinary(int j) {
        return variables.get(j).isInteger()
                && variables.get(j).lower() >= 0
                && variables.get(j).upper() <= 1;
    }

    /** Each of the entries must have a fixed or a binary factor. */
    void linearise(Entries chosen) {
        MatrixBuilder kept = new MatrixBuilder();
        for (int j = 0; j < hessian.lines(); j++) {
            for (int k = hessian.start[j]; k < hessian.start[j + 1]; k++) {
                int i = hessian.index[k];
                if (!chosen.contains(i, j)) {
                    kept.add(i, hessian.value[k]);
                } else if (i >= j) {
                    objective.add(
                            sign * hessian.value[k] / (i == j ? 2 : 1),
                            isFixed(j) || (!isFixed(i) && isBinary(j)) ? product(j, i) : product(i, j));
                }
            }
            kept.endLine();
        }
        hessian = kept.build(hessian.width());
    }

    /** The first factor is fixed or binary. */
    private Expression product(int simple, int other) {
        Variable factor = variables.get(simple);
        return isFixed(simple)
                ? variables.get(other).times(factor.lower())
                : simple == other ? factor : Functions.product(factor, variables.get(other));
    }

    void raiseDiagonal(int[] columns, double share) {
        for (int j : columns) {
            hessian.value[Arrays.binarySearch(hessian.index, hessian.start[j], hessian.start[j + 1], j)] *= 1 + share;
        }
    }

    ConvexModel build(double shift) {
        Model linear = helpers.builder.build().expanded();
        return new ConvexModel(linear, hessian.padded(linear.variables().size()), shift);
    }
}
