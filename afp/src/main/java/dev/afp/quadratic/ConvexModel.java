package dev.afp.quadratic;

import dev.afp.model.Model;
import dev.afp.model.Quadratic;
import dev.afp.model.UnsupportedModelException;
import dev.afp.numerics.CompensatedSum;
import dev.afp.problem.ObjectiveTerms;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A model with a quadratic objective, restated as linear terms plus a convex ½xᵀQx. Its first variables and rows are the
 * model's. Products with a binary variable are linearised wherever they are not convex.
 *
 * @param linear the rows, and the linear terms in the objective's own sense
 * @param hessian Q, in minimisation form
 * @param shift the largest share by which its diagonal was raised, to make up for rounded digits
 */
public record ConvexModel(Model linear, SparseMatrix hessian, double shift) {
    /** Entries that are rounded to four or five digits move an eigenvalue by about this, times the root of their number in a row. */
    private static final double ROUNDED_DIGITS = 1e-4;

    /** For a model that needs no expansion. Its first objective counts. */
    public static ConvexModel of(Model model, Budget budget) {
        double sign = Problem.sign(model);
        List<Quadratic.Product> products = model.objectives().get(0).quadratic().products();
        Helpers helpers = new Helpers(model);
        if (areFewConvexSquares(products, sign, model.variables().size())) {
            products = products.stream().map(helpers::named).toList();
        }
        Model lifted = helpers.withLinearObjective();
        ObjectiveTerms terms = ObjectiveTerms.of(lifted, products);
        Restatement restated = new Restatement(lifted, terms, helpers);
        restated.linearise((i, j) -> restated.isFixed(i) || restated.isFixed(j));
        boolean[] indefinite = new boolean[terms.cost().length];
        for (Block block : Block.of(restated.hessian())) {
            if (block.indefiniteAt(Block.NOISE, budget) >= 0) {
                Arrays.stream(block.columns).forEach(j -> indefinite[j] = true);
            }
        }
        restated.linearise((i, j) -> indefinite[i] && (restated.isBinary(i) || restated.isBinary(j)));
        double shift = 0;
        for (Block block : Block.of(restated.hessian())) {
            double needed = indefinite[block.columns[0]] ? leastShift(block, model, budget) : 0;
            restated.raiseDiagonal(block.columns, needed);
            shift = Math.max(shift, needed);
        }
        return restated.build(shift);
    }

    /** Multiplied out, such squares would fill Q, and hide that it is a diagonal plus a few factors. */
    private static boolean areFewConvexSquares(List<Quadratic.Product> products, double sign, int variables) {
        return products.stream().allMatch(product -> product.isSquare() && sign * product.coefficient() >= 0)
                && products.stream().filter(Helpers::isLong).count() <= variables;
    }

    private static double leastShift(Block block, Model model, Budget budget) {
        double most = ROUNDED_DIGITS * Math.sqrt((double) block.correlations.nonzeros() / block.size());
        int culprit = block.indefiniteAt(most + Block.NOISE, budget);
        if (culprit >= 0) {
            throw new UnsupportedModelException("the objective is not "
                    + (Problem.sign(model) > 0 ? "convex" : "concave, as a maximum must be")
                    + ", as its quadratic terms in '" + model.variables().get(culprit)
                    + "' show; only products with a binary variable need not be");
        }
        double shift = Block.NOISE;
        while (shift < most && block.indefiniteAt(shift, budget) >= 0) {
            shift *= 3;
        }
        return shift == Block.NOISE ? 0 : Math.min(shift, most) + Block.NOISE;
    }

    /** The quadratic part at a point, in minimisation form. */
    double quadraticAt(double[] point) {
        CompensatedSum sum = new CompensatedSum();
        for (int j = 0; j < hessian.lines(); j++) {
            sum.addProduct(point[j] / 2, point[j] == 0 ? 0 : hessian.accurateDot(j, point));
        }
        return sum.value();
    }

    /** The least among the largest entries of Q's lines, without the empty ones. */
    public double leastCurvature() {
        return IntStream.range(0, hessian.lines())
                .mapToDouble(hessian::largest)
                .filter(size -> size > 0)
                .min()
                .orElse(0);
    }
}
