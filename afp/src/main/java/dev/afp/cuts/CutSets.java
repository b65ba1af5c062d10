package dev.afp.cuts;

import dev.afp.core.propagation.Domain;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Rng;
import dev.afp.sparse.SparseVector;
import java.util.BitSet;

/**
 * Cut-set inequalities of fixed-charge networks (Ortega and Wolsey, 2003). Summed over a set of nodes, the rows say that
 * the inflows w must meet a demand d. One open arc may be enough for that, so each w can be replaced by min(capacity, d)
 * times its binary. No network is recognised: a set starts as one row, and takes in the row behind its largest inflow.
 */
final class CutSets {
    private static final int MOST_ROWS = 150;

    /** A set that has given so many cuts is not grown further. */
    private static final int CUTS_PER_SET = 2;

    /** The share of the demand by which a cut must be missed. */
    private static final double LEAST_SHORTFALL = 0.01;

    private final Problem problem;
    private final Point point;
    private final VariableBounds bounds;
    private final CutGenerator generator;
    private final CutPool pool;
    private final Budget budget;

    /** Σ combination·variable = 0, read as ≥ 0. */
    private final SparseVector combination;

    private final SparseVector cut;
    private final BitSet used = new BitSet();
    private double demand;

    /** Whether each binary stands for its flow, even where the flow itself would give the more violated cut. */
    private boolean binariesOnly;

    CutSets(Problem problem, Point point, VariableBounds bounds, CutGenerator generator, CutPool pool, Budget budget) {
        this.problem = problem;
        this.point = point;
        this.bounds = bounds;
        this.generator = generator;
        this.pool = pool;
        this.budget = budget;
        combination = new SparseVector(point.value.length);
        cut = new SparseVector(point.columns);
    }

    void separate(Rng random) {
        boolean freeFlows = flowsAreFree();
        int first = random.nextInt(Math.max(1, problem.rowCount));
        for (int k = 0; k < problem.rowCount && !budget.exhausted(); k++) {
            int row = (first + k) % problem.rowCount;
            if (!bounds.isBoundRow[row] && hasArc(row)) {
                growBothWays(row, false);
                if (freeFlows) {
                    growBothWays(row, true);
                }
            }
        }
    }

    /** Then the LP evades a cut that holds a flow at no cost, and many rounds pass before the bound moves. */
    private boolean flowsAreFree() {
        boolean free = true;
        for (int j : problem.continuous()) {
            free &= problem.cost[j] == 0;
        }
        return free;
    }

    private void growBothWays(int row, boolean onBinaries) {
        binariesOnly = onBinaries;
        grow(row, 1);
        grow(row, -1);
    }

    private boolean hasArc(int row) {
        budget.charge(problem.rows.length(row));
        for (int k = problem.rows.start[row]; k < problem.rows.start[row + 1]; k++) {
            if (opener(problem.rows.index[k]) >= 0) {
                return true;
            }
        }
        return false;
    }

    /** The binary at one of whose values a column stays at its lower bound, or -1. */
    private int opener(int j) {
        int side = Domain.side(j, true);
        int z = j < point.columns ? bounds.switchOf[side] : -1;
        boolean closes = z >= 0
                && point.lower[z] == 0
                && point.upper[z] == 1
                && bounds.constant[side] + Math.min(0, bounds.factor[side]) <= point.lower[j] + Tolerances.EPSILON;
        return closes ? z : -1;
    }

    private void grow(int start, double sign) {
        combination.clear();
        used.clear();
        generator.addRow(combination, start, sign);
        used.set(start);
        for (int rows = 1, found = 0; rows <= MOST_ROWS && found < CUTS_PER_SET && measureDemand(); rows++) {
            double supply = 0;
            double largest = Tolerances.FEASIBILITY * demand;
            int entry = -1;
            int column = -1;
            for (int k = 0; k < combination.count; k++) {
                int j = combination.index[k];
                double inflow = isInflow(j) ? counted(j) : 0;
                int behind = inflow > largest && j < point.columns && !point.integer[j] ? rowBehind(j) : -1;
                supply += inflow;
                if (behind >= 0) {
                    largest = inflow;
                    entry = behind;
                    column = j;
                }
            }
            found += supply < (1 - LEAST_SHORTFALL) * demand && addCut() ? 1 : 0;
            if (entry < 0) {
                return;
            }
            used.set(problem.columns.index[entry]);
            generator.addRow(
                    combination,
                    problem.columns.index[entry],
                    -combination.value[column] / problem.columns.value[entry]);
        }
    }

    /** A term with a positive coefficient stays as an inflow, unless it is nearer to a plain upper bound. */
    private boolean isInflow(int j) {
        return combination.value[j] > Tolerances.EPSILON
                && j < point.columns
                && point.lower[j] < point.upper[j]
                && (opener(j) >= 0 || point.value[j] - point.lower[j] <= point.upper[j] - point.value[j]);
    }

    /** Every other term is replaced by the most that it can be. Returns whether a demand is left. */
    private boolean measureDemand() {
        double sizes = 0;
        demand = 0;
        for (int k = 0; k < combination.count; k++) {
            int j = combination.index[k];
            double a = combination.value[j];
            double term = Math.abs(a) < CutGenerator.NEGLIGIBLE
                    ? Math.abs(a) * point.size[j]
                    : a * (a < 0 || isInflow(j) ? point.lower[j] : point.upper[j]);
            demand -= term + Math.abs(a) * (point.error[j] + (opener(j) >= 0 && isInflow(j) ? Tolerances.EPSILON : 0));
            sizes += Math.abs(term);
        }
        budget.charge(20 + 12L * combination.count);
        return demand > 1e-4 && demand > Tolerances.FEASIBILITY * sizes && sizes < Tolerances.HUGE;
    }

    /** What an inflow adds to the cut at the point. */
    private double counted(int j) {
        return binariesOnly && opened(j) < Double.POSITIVE_INFINITY ? opened(j) : Math.min(flow(j), opened(j));
    }

    private double flow(int j) {
        return combination.value[j] * (point.value[j] - point.lower[j]);
    }

    /** What the inflow counts for at the point if a whole variable stands for it; infinity if none can. */
    private double opened(int j) {
        if (point.integer[j]) {
            return Math.min(combination.value[j], demand) * (point.value[j] - point.lower[j]);
        }
        int z = opener(j);
        return z < 0 ? Double.POSITIVE_INFINITY : capacity(j) * (opensAtOne(j) ? point.value[z] : 1 - point.value[z]);
    }

    private boolean opensAtOne(int j) {
        return bounds.factor[Domain.side(j, true)] > 0;
    }

    private double capacity(int j) {
        return Math.min(demand, combination.value[j] * Math.abs(bounds.factor[Domain.side(j, true)]));
    }

    /** The column's entry in the shortest tight row outside the set, or -1. */
    private int rowBehind(int j) {
        int best = -1;
        for (int k = problem.columns.start[j]; k < problem.columns.start[j + 1]; k++) {
            int row = problem.columns.index[k];
            double factor = Math.abs(combination.value[j] / problem.columns.value[k]);
            if (!used.get(row)
                    && !bounds.isBoundRow[row]
                    && point.isTight(row)
                    && factor > 1e-4
                    && factor < 1e4
                    && (best < 0 || problem.rows.length(row) < problem.rows.length(problem.columns.index[best]))) {
                best = k;
            }
        }
        budget.charge(3L * problem.columns.length(j));
        return best;
    }

    /** The cut is divided by the demand and negated. At a tie the binary stands for its flow, which is stronger in the end. */
    private boolean addCut() {
        cut.clear();
        double side = -1;
        for (int k = 0; k < combination.count; k++) {
            int j = combination.index[k];
            if (!isInflow(j)) {
                continue;
            }
            if (point.integer[j] || counted(j) < opened(j) - Tolerances.EPSILON * demand) {
                double weight =
                        (point.integer[j] ? Math.min(combination.value[j], demand) : combination.value[j]) / demand;
                cut.add(j, -weight);
                side -= weight * point.lower[j];
            } else {
                cut.add(opener(j), (opensAtOne(j) ? -1 : 1) * capacity(j) / demand);
                side += opensAtOne(j) ? 0 : capacity(j) / demand;
            }
        }
        return pool.add(cut, side, point);
    }
}
