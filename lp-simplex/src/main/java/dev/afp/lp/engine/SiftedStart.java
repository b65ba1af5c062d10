package dev.afp.lp.engine;

import dev.afp.lp.state.Outcome;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.MatrixBuilder;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.jspecify.annotations.Nullable;

/**
 * Sifting: finds a basis for an LP with far more columns than rows, where each pivot would read the whole matrix. It solves
 * the LP on a part of the columns, prices the others, and exchanges the worst for the best. It proves nothing: the simplex
 * that it took over from goes on from its basis.
 *
 * <p>Variables are numbered as columns, rows, and then an elastic column for either side of each row. Those keep the first part feasible.
 */
public final class SiftedStart {
    private static final int COLUMNS_PER_ROW = 8;
    private static final long SMALLEST = 50_000;

    /** The share of a pass over the matrix above which a pivot is expensive. Sparse pivot rows leave little to save. */
    private static final double EXPENSIVE_PIVOT = 0.6;

    private static final int TELLING_PIVOTS = 40;

    /** A round takes in at least so many columns, or half as many as there are rows, and keeps twice as many idle ones. */
    private static final int LEAST_INTAKE = 200;

    /** With one column in so many, the part is hardly quicker than the whole. */
    private static final int LARGEST_PART = 3;

    private static final int MOST_ROUNDS = 60;

    /** The cost of missing a row, beside that of the costliest column. */
    private static final double ELASTIC_COST = 10;

    private final Problem problem;
    private final Simplex whole;
    private final Budget budget;
    private final int columns;
    private final int firstElastic;
    private final double elasticCost;
    private final boolean[] basic;
    private final boolean[] atUpper;

    /** The value that each column keeps while it is left out. */
    private final double[] values;

    private final boolean[] chosen;
    private int[] part = new int[0];
    private @Nullable Simplex lp;
    private double[] duals;
    private int intake;
    private int rounds;
    private double objective = Double.POSITIVE_INFINITY;

    /** Takes over from a simplex on the problem, within that one's bounds. Its prices choose the first part. */
    public SiftedStart(Problem problem, Simplex whole, Budget budget) {
        this.problem = problem;
        this.whole = whole;
        this.budget = budget;
        columns = problem.columnCount;
        firstElastic = columns + problem.rowCount;
        basic = new boolean[firstElastic + 2 * problem.rowCount];
        atUpper = new boolean[basic.length];
        values = new double[columns];
        chosen = new boolean[columns];
        intake = Math.max(LEAST_INTAKE, problem.rowCount / 2);
        double costliest = 1;
        for (double cost : problem.cost) {
            costliest = Math.max(costliest, Math.abs(cost));
        }
        elasticCost = ELASTIC_COST * costliest;
        whole.provenBound();
        duals = whole.duals();
        whole.values(values);
        BasisSnapshot basis = whole.basis();
        for (int j = 0; j < firstElastic; j++) {
            basic[j] = basis.isBasic(j);
            atUpper[j] = basis.isAtUpper(j);
        }
    }

    /** Whether it should take over from a simplex that has just made so many pivots with so much work. */
    public static boolean suits(Problem problem, long pivots, long work) {
        return problem.size() >= SMALLEST
                && problem.columnCount >= (long) COLUMNS_PER_ROW * problem.rowCount
                && work > EXPENSIVE_PIVOT * problem.size() * Math.max(pivots, TELLING_PIVOTS);
    }

    /** Works until the budget ends. Returns whether it has ended, and has given the simplex its basis. */
    public boolean advance() {
        Outcome outcome = Outcome.OPTIMAL;
        while (outcome == Outcome.OPTIMAL && (lp != null || choosePart())) {
            lp = lp == null ? build() : lp;
            outcome = lp.solve();
            if (outcome == Outcome.OPTIMAL) {
                read(lp);
                lp = null;
                outcome = budget.exhausted() ? Outcome.LIMIT : outcome;
            }
        }
        if (outcome != Outcome.LIMIT) {
            handBack();
        }
        return outcome != Outcome.LIMIT;
    }

    /** Returns false if no column is worth taking in, or if sifting does not pay. */
    private boolean choosePart() {
        boolean improvable = exchangeColumns() || rounds == 0;
        IntArrayList list = new IntArrayList();
        for (int j = 0; j < columns; j++) {
            if (chosen[j]) {
                list.add(j);
            }
        }
        boolean pays = rounds < MOST_ROUNDS && list.size() < columns / LARGEST_PART;
        for (int side = 0; side < 2 * problem.rowCount; side++) {
            boolean exists = Double.isFinite((side % 2 == 0 ? problem.rowLower : problem.rowUpper)[side / 2]);
            if (exists && (rounds == 0 || basic[firstElastic + side])) {
                list.add(firstElastic + side);
            }
        }
        part = list.toIntArray();
        return improvable && pays;
    }

    /** Ranks the idle columns by their reduced cost over the root of their length. Returns whether one that was left out would gain. */
    private boolean exchangeColumns() {
        int[] idle = new int[columns];
        double[] price = new double[columns];
        int count = 0;
        boolean gains = false;
        for (int j = 0; j < columns; j++) {
            if (basic[j] || whole.lower(j) == Double.NEGATIVE_INFINITY) {
                chosen[j] = true;
            } else if (whole.lower(j) < whole.upper(j)) {
                double reduced = (atUpper[j] ? -1 : 1) * (problem.cost[j] - problem.columns.dot(j, duals));
                gains |= !chosen[j] && reduced < -Tolerances.FEASIBILITY * (1 + Math.abs(problem.cost[j]));
                price[j] = reduced / Math.sqrt(1 + problem.columns.length(j));
                idle[count++] = j;
            }
        }
        budget.charge(problem.size() + 40L * count);
        IntArrays.mergeSort(idle, 0, count, (a, b) -> Double.compare(price[a], price[b]));
        int kept = 0;
        int taken = 0;
        for (int k = 0; k < count; k++) {
            chosen[idle[k]] = chosen[idle[k]] ? kept++ < 2 * intake : taken++ < intake;
        }
        return gains;
    }

    private Simplex build() {
        Problem sifted = partAsProblem();
        budget.charge(6 * sifted.size() + columns);
        BasisSnapshot basis = new BasisSnapshot(part.length + problem.rowCount);
        for (int k = 0; k < basis.variables(); k++) {
            basis.set(k, basic[variableAt(k)], atUpper[variableAt(k)]);
        }
        Simplex simplex = new Simplex(sifted, budget);
        resume(simplex, basis, sifted.cost);
        return simplex;
    }

    private Problem partAsProblem() {
        double[] rowLower = problem.rowLower.clone();
        double[] rowUpper = problem.rowUpper.clone();
        for (int j = 0; j < columns; j++) {
            if (!chosen[j] && values[j] != 0) {
                problem.columns.addTo(rowLower, j, -values[j]);
                problem.columns.addTo(rowUpper, j, -values[j]);
            }
        }
        int size = part.length;
        MatrixBuilder matrix = new MatrixBuilder();
        Problem.Columns bounds = new Problem.Columns(new double[size], new double[size], new boolean[size]);
        double[] cost = new double[size];
        for (int k = 0; k < size; k++) {
            int side = part[k] - firstElastic;
            if (side < 0) {
                matrix.addAll(problem.columns, part[k]);
            } else {
                matrix.add(side / 2, side % 2 == 0 ? 1 : -1);
            }
            matrix.endLine();
            bounds.lower()[k] = side < 0 ? whole.lower(part[k]) : 0;
            bounds.upper()[k] = side < 0 ? whole.upper(part[k]) : Double.POSITIVE_INFINITY;
            cost[k] = side < 0 ? problem.cost[part[k]] : elasticCost;
        }
        Problem.Rows rows = new Problem.Rows(matrix.build(problem.rowCount).transpose(), rowLower, rowUpper);
        return new Problem(rows, bounds, cost, 0);
    }

    /** After the first round the basis is feasible. Setting the costs makes the simplex go on by the primal method. */
    private void resume(Simplex simplex, BasisSnapshot basis, double[] cost) {
        simplex.setBasis(basis);
        if (rounds > 0) {
            simplex.setCosts(cost);
        }
    }

    private int variableAt(int place) {
        return place < part.length ? part[place] : columns + place - part.length;
    }

    /** A round that gains nothing doubles the intake, so a degenerate LP soon goes back to the simplex. */
    private void read(Simplex solved) {
        solved.provenBound();
        duals = solved.duals();
        BasisSnapshot basis = solved.basis();
        for (int k = 0; k < basis.variables(); k++) {
            basic[variableAt(k)] = basis.isBasic(k);
            atUpper[variableAt(k)] = basis.isAtUpper(k);
        }
        double missed = 0;
        for (int k = 0; k < part.length; k++) {
            if (part[k] < columns) {
                values[part[k]] = solved.value(k);
            } else {
                missed += solved.value(k);
            }
        }
        double reached = problem.objective(values) + elasticCost * missed;
        intake *= reached + Tolerances.FEASIBILITY * Math.abs(reached) < objective ? 1 : 2;
        objective = reached;
        rounds++;
    }

    /** A basic elastic column gives its place to its row's logical. */
    private void handBack() {
        for (int side = 0; side < 2 * problem.rowCount; side++) {
            basic[columns + side / 2] |= basic[firstElastic + side];
        }
        BasisSnapshot basis = new BasisSnapshot(firstElastic);
        for (int j = 0; j < firstElastic; j++) {
            basis.set(j, basic[j], atUpper[j]);
        }
        resume(whole, basis, problem.cost);
    }
}
