package dev.afp.problem;

import dev.afp.model.Expression;
import dev.afp.model.Model;
import dev.afp.model.Quadratic;
import dev.afp.model.Term;
import dev.afp.model.UnsupportedModelException;
import dev.afp.model.Variable;
import dev.afp.numerics.CompensatedSum;
import dev.afp.sparse.MatrixBuilder;
import dev.afp.sparse.SparseMatrix;
import dev.afp.sparse.SparseVector;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;

/**
 * A model's first objective, multiplied out to {@code constant + costᵀx + ½xᵀQx}, in its own sense.
 *
 * @param hessian Q with both triangles
 */
public record ObjectiveTerms(double constant, double[] cost, SparseMatrix hessian) {
    /** Beyond so many products of two terms, or entries of Q, an objective is refused. */
    private static final double MOST_PRODUCTS = 2e9;

    private static final double MOST_ENTRIES = 5e7;

    /** For a model that needs no expansion. */
    public static ObjectiveTerms of(Model model) {
        return of(
                model,
                model.isQuadratic() ? model.objectives().get(0).quadratic().products() : List.of());
    }

    /** The same with other products in place of the model's. */
    public static ObjectiveTerms of(Model model, List<Quadratic.Product> products) {
        int n = model.variables().size();
        double[] cost = new double[n];
        for (Variable variable : model.variables()) {
            cost[variable.index()] = model.cost(variable);
        }
        CompensatedSum constant = new CompensatedSum();
        constant.set(model.objectiveConstant());
        MatrixBuilder builder = new MatrixBuilder();
        double[] constants = new double[2 * products.size()];
        for (int k = 0; k < products.size(); k++) {
            constants[2 * k] = append(products.get(k).left(), builder);
            constants[2 * k + 1] = append(products.get(k).right(), builder);
        }
        SparseMatrix factors = builder.build(n);
        double[] weight = new double[products.size()];
        double pairs = 0;
        for (int k = 0; k < weight.length; k++) {
            weight[k] = products.get(k).coefficient();
            constant.addProduct(weight[k] * constants[2 * k], constants[2 * k + 1]);
            factors.addTo(cost, 2 * k, weight[k] * constants[2 * k + 1]);
            factors.addTo(cost, 2 * k + 1, weight[k] * constants[2 * k]);
            pairs += (double) factors.length(2 * k) * factors.length(2 * k + 1);
        }
        if (pairs > MOST_PRODUCTS) {
            throw tooLarge();
        }
        return new ObjectiveTerms(constant.value(), cost, multiply(factors, weight));
    }

    private static UnsupportedModelException tooLarge() {
        return new UnsupportedModelException(
                "multiplied out, the objective is beyond the limit of 5e7 entries or 2e9 products; give each long factor a variable and a row of its own");
    }

    /** Appends a factor's terms as a line, and returns its constant. */
    private static double append(Expression factor, MatrixBuilder lines) {
        if (factor instanceof Variable variable) {
            lines.add(variable.index(), 1);
            lines.endLine();
            return 0;
        }
        for (Term term : factor.terms()) {
            lines.add(term.variable().index(), term.coefficient());
        }
        lines.endLine();
        return factor.constant();
    }

    /** Lines 2k and 2k + 1 are the factors of product k. One triangle is computed and mirrored, so Q is exactly symmetric. */
    private static SparseMatrix multiply(SparseMatrix factors, double[] weight) {
        int n = factors.width();
        SparseMatrix byColumn = factors.transpose();
        SparseVector sums = new SparseVector(n);
        IntArrayList row = new IntArrayList();
        IntArrayList column = new IntArrayList();
        DoubleArrayList value = new DoubleArrayList();
        for (int j = 0; j < n; j++) {
            sums.clear();
            for (int at = byColumn.start[j]; at < byColumn.start[j + 1]; at++) {
                int other = byColumn.index[at] ^ 1;
                for (int k = factors.start[other]; k < factors.start[other + 1]; k++) {
                    if (factors.index[k] >= j) {
                        sums.add(factors.index[k], weight[other / 2] * byColumn.value[at] * factors.value[k]);
                    }
                }
            }
            for (int k = 0; k < sums.count; k++) {
                int i = sums.index[k];
                for (int copy = i == j ? 1 : 0; copy < 2 && Math.abs(sums.value[i]) > SparseVector.CANCELLED; copy++) {
                    row.add(copy == 0 ? i : j);
                    column.add(copy == 0 ? j : i);
                    value.add(sums.value[i]);
                }
            }
            if (row.size() > MOST_ENTRIES) {
                throw tooLarge();
            }
        }
        return SparseMatrix.ofTriplets(n, n, row, column, value);
    }
}
