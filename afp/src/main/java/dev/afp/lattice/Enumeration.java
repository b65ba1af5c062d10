package dev.afp.lattice;

import dev.afp.sparse.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Lists the lattice points of a box, depth first from the last direction of a reduced basis (Wassermann, 2002). The
 * multiples chosen so far decide a projection w of the scaled point v. So ‖w‖² = ⟨w, v⟩, which is at most ‖reach‖² and at most
 * Σ |w|·reach. A multiple that breaks either also rules out those further from the centre.
 */
final class Enumeration {
    /** Far more than rounding can add to a squared length in a reduced basis. */
    private static final double MARGIN = 1e-3;

    /** The nodes of the widest level by volume, if only the ball pruned them. The box leaves far fewer. */
    final double width;

    private final ReducedBasis basis;
    private final double[] reach;
    private final double radiusSquared;
    private final Budget budget;

    /** At each level: the projection, its squared length, the multiple, and the real multiple that adds nothing to it. */
    private final double[][] projection;

    private final double[] square;
    private final double[] multiple;
    private final double[] centre;

    /** At each level: the step to the next multiple, and whether the other side of the centre is done. */
    private final double[] step;

    private final boolean[] turned;

    private int level;

    Enumeration(Box box, ReducedBasis basis, Budget budget) {
        this.basis = basis;
        this.budget = budget;
        reach = box.reach;
        level = basis.size;
        projection = new double[level + 1][reach.length];
        square = new double[level + 1];
        multiple = new double[level + 1];
        centre = new double[level];
        step = new double[level];
        turned = new boolean[level];
        projection[level] = basis.orthogonal[level].clone();
        square[level] = basis.squares[level];
        multiple[level] = 1;
        radiusSquared = ReducedBasis.dot(reach, reach) + MARGIN;
        width = widestLevel(radiusSquared - square[level]);
        descend();
    }

    private double widestLevel(double room) {
        double[] ball = {1, 2 * Math.sqrt(room)};
        double cell = 1;
        double widest = 1;
        for (int at = basis.size - 1, depth = 0; at >= 0; at--) {
            // A direction that is longer than the ball is wide leaves no choice.
            if (basis.squares[at] < 4 * room) {
                depth++;
                ball[depth % 2] *= depth > 1 ? 2 * Math.PI * room / depth : 1;
                cell *= Math.sqrt(basis.squares[at]);
                widest = Math.max(widest, ball[depth % 2] / cell);
            }
        }
        return widest;
    }

    boolean isDone() {
        return level == basis.size;
    }

    /** The next point; null if it is done or the budget has ended. */
    double @Nullable [] next() {
        while (!isDone() && !budget.exhausted()) {
            if (!fits()) {
                turn();
            } else if (level > 0) {
                descend();
            } else {
                double[] point = basis.point(multiple);
                multiple[0] += step[0];
                return point;
            }
        }
        return null;
    }

    private void descend() {
        level--;
        double sum = 0;
        for (int above = level + 1; above <= basis.size; above++) {
            sum -= multiple[above] * basis.factors[above][level];
        }
        centre[level] = sum;
        multiple[level] = Math.rint(sum);
        step[level] = multiple[level] >= sum ? 1 : -1;
        turned[level] = false;
        budget.charge(10 + basis.size - level);
    }

    private void turn() {
        if (!turned[level]) {
            turned[level] = true;
            step[level] = -step[level];
            multiple[level] = Math.rint(centre[level]) + step[level];
        } else if (++level < basis.size) {
            multiple[level] += step[level];
        }
    }

    private boolean fits() {
        double offset = multiple[level] - centre[level];
        square[level] = square[level + 1] + offset * offset * basis.squares[level];
        if (square[level] > radiusSquared) {
            budget.charge(5);
            return false;
        }
        double[] from = projection[level + 1];
        double[] to = projection[level];
        double[] direction = basis.orthogonal[level];
        double most = MARGIN;
        for (int k = 0; k < to.length; k++) {
            to[k] = from[k] + offset * direction[k];
            most += Math.abs(to[k]) * reach[k];
        }
        budget.charge(10 + to.length);
        return square[level] <= most;
    }
}
