package dev.afp.lp.engine;

import dev.afp.lp.state.DualBound;
import dev.afp.lp.state.Outcome;
import dev.afp.lp.state.ScaledLp;
import dev.afp.lp.state.Tableau;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.problem.RowsBuilder;
import dev.afp.sparse.Budget;
import dev.afp.sparse.SparseVector;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An LP that is changed and solved again and again. Changes are noted cheaply and applied at the next solve, which goes
 * on from the last basis and factors. Only adding or deleting rows allocates. Objective values leave out the offset.
 */
public final class Simplex {
    /** An LP that gains rows keeps so many spare ones, and one more for so many of its own. */
    private static final int SPARE_ROWS = 48;

    private static final int ROWS_PER_SPARE = 16;

    /** The share of its distance from the cutoff that a proved bound may lose. */
    private static final double WEAKNESS = 1e-3;

    private final Budget budget;
    private final WarmStartChoice choice = new WarmStartChoice();

    private final HiddenBounds hidden;
    private StatedRows rows;
    private ScaledLp lp;
    private Driver driver;
    private Tableau tableau;
    private BoundChanges changes;
    private DualBound.@Nullable Implied implied;
    private @Nullable BoundProbe probe;
    private @Nullable Shelf shelf;
    private @Nullable Crossing crossing;

    private boolean cold = true;

    /** Whether the basis is still that of the logicals. */
    private boolean untouched = true;

    private boolean costsChanged;

    /** The work of a solve for new costs that a limit has interrupted, or -1. It goes on by the same method. */
    private long interrupted = -1;

    private boolean keepsSpareRows;

    private double cutoff = Double.POSITIVE_INFINITY;
    private double provenBound;

    public Simplex(Problem problem, Budget budget) {
        this.budget = budget;
        rows = new StatedRows(problem.constraints());
        hidden = new HiddenBounds(problem);
        ScaledLp scaled = ScaledLp.of(problem, budget);
        for (int j = 0; j < scaled.structurals; j++) {
            if (problem.lower[j] < problem.upper[j]) {
                scaled.setBounds(
                        j, hidden.filter(j, false, problem.lower[j]), hidden.filter(j, true, problem.upper[j]));
            }
        }
        adopt(scaled);
    }

    private void adopt(ScaledLp scaled) {
        lp = scaled;
        driver = new Driver(scaled, budget);
        tableau = driver.tableau;
        driver.bound.implied = implied;
        driver.resetToLogicals();
        changes = new BoundChanges(tableau);
        probe = null;
        crossing = null;
    }

    public int columnCount() {
        return lp.structurals;
    }

    public int rowCount() {
        return lp.usedRows;
    }

    /** The current rows, unscaled. */
    public Problem.Rows rows() {
        return rows.view();
    }

    /** The lower bound of a column, or from {@link #columnCount} on of a logical, which is minus a row's activity. */
    public double lower(int variable) {
        return hidden.stated(variable, false, lp.lower[variable] * lp.scale[variable]);
    }

    public double upper(int variable) {
        return hidden.stated(variable, true, lp.upper[variable] * lp.scale[variable]);
    }

    public void setCosts(double[] costs) {
        lp.setCosts(costs);
        costsChanged = true;
        budget.charge(2L * lp.structurals);
    }

    public void setBounds(int column, double lower, double upper) {
        double seenLower = hidden.filter(column, false, lower);
        double seenUpper = hidden.filter(column, true, upper);
        // A hidden bound that the other one crosses must show.
        changes.set(column, lower > upper ? lower : seenLower, lower > upper ? upper : seenUpper);
    }

    public void setRowBounds(int row, double lower, double upper) {
        rows.setSides(row, lower, upper);
        tableau.concessions.withdraw();
        changes.set(lp.structurals + row, -upper, -lower);
    }

    /** Lets a solve end with {@link Outcome#CUTOFF} once the optimum is proved to be above this value. */
    public void setCutoff(double value) {
        cutoff = value;
    }

    /**
     * Takes bounds on the columns that all wanted points meet, and which it does not enforce. Its proved bounds then hold only
     * for such points, and need no refinement where a price is wrong by less than the tolerance. The arrays must not change.
     */
    public void assume(double[] lower, double[] upper) {
        implied = new DualBound.Implied(lower, upper);
        driver.bound.implied = implied;
    }

    /** Whether so many rows can be added in place. */
    public boolean hasRoomFor(int count) {
        return lp.usedRows + count <= lp.rowCount;
    }

    /**
     * Appends rows. Their logicals are basic, so an optimal basis stays dual feasible. While there is room it keeps its
     * factors, and the cost follows the new entries; else it is built anew, with room for more.
     */
    public void addRows(Problem.Rows more) {
        keepsSpareRows = true;
        if (!hasRoomFor(more.lower().length)) {
            shelve(new boolean[lp.usedRows], false);
            rows.append(more);
            resume();
            return;
        }
        for (int row = 0; row < more.lower().length; row++) {
            changes.crossed += more.lower()[row] > more.upper()[row] ? 1 : 0;
        }
        rows.append(more);
        tableau.addRows(more);
    }

    /** Deletes the marked rows; the others keep their order. It costs no pivots if their logicals are basic. */
    public void deleteRows(boolean[] doomed) {
        replaceRows(doomed, new RowsBuilder().build(lp.structurals));
    }

    /** Deletes and appends rows in one step. The old factors and scaled rows go before the new ones are built. */
    public void replaceRows(boolean[] doomed, Problem.Rows more) {
        int columns = lp.structurals;
        shelve(doomed, false);
        RowsBuilder kept = new RowsBuilder();
        for (int row = 0; row < doomed.length; row++) {
            if (!doomed[row]) {
                kept.add(rows(), row);
            }
        }
        kept.addAll(more);
        rows = new StatedRows(kept.build(columns));
        resume();
    }

    /** Gives up most of its memory. Only {@link #resume} may follow. */
    public void shelve() {
        if (shelf == null) {
            shelve(new boolean[lp.usedRows], true);
        }
    }

    private void shelve(boolean[] doomed, boolean keepsCosts) {
        tableau.concessions.withdraw();
        shelf = new Shelf(driver, doomed, keepsCosts);
        adopt(ScaledLp.empty());
    }

    /** If it is shelved, makes it ready to solve on from the same basis. */
    public void resume() {
        Shelf kept = shelf;
        if (kept != null) {
            adopt(kept.under(rows(), keepsSpareRows ? SPARE_ROWS + rows().lower().length / ROWS_PER_SPARE : 0));
            kept.loadInto(driver);
            shelf = null;
        }
    }

    /** The entries of its factors beyond those of a sparse basis; none while it is shelved. */
    public long fill() {
        return tableau.factor.fill();
    }

    public BasisSnapshot basis() {
        return BasisSnapshot.of(tableau);
    }

    /** Goes on from a basis of this LP, or of this LP before rows were appended. */
    public void setBasis(BasisSnapshot basis) {
        if (changes.apply()) {
            tableau.dualAge = Integer.MAX_VALUE / 2;
        }
        basis.loadInto(tableau, driver.dual.edgeNorms());
        cold = false;
        untouched = false;
        interrupted = -1;
        crossing = null;
    }

    /** The next solve goes on from a nearly optimal point and its rows' prices. It keeps the prices, which must not change. */
    public void crossOver(double[] values, double[] duals) {
        BasisGuess guess = new BasisGuess(this, values, duals);
        budget.charge(2L * lp.rows.nonzeros() + 40L * lp.variables);
        setBasis(guess.basis());
        crossing = new Crossing(driver, guess, duals);
    }

    public Outcome solve() {
        return solve(Long.MAX_VALUE, false);
    }

    /** Solves, and refines the optimum until it holds for the true costs as exactly as the data allow. */
    public Outcome solveCarefully() {
        return solve(Long.MAX_VALUE, true);
    }

    /**
     * Solves, and computes a {@link #bound} that does the optimum justice. It solves carefully if a plain solve leaves the
     * bound far from the objective, or the two on different sides of the cutoff.
     */
    public Outcome solveAndProve(boolean careful) {
        Outcome outcome = solve(Long.MAX_VALUE, careful);
        if (outcome == Outcome.OPTIMAL && !careful) {
            provenBound();
            double objective = objective();
            double allowed = Tolerances.SIMPLEX * (Math.abs(objective) + lp.smallestCost / lp.costScale);
            // Far below the cutoff, a bound that is a little weak decides nothing.
            allowed = cutoff < Double.POSITIVE_INFINITY ? Math.max(allowed, WEAKNESS * (cutoff - objective)) : allowed;
            if (provenBound > cutoff || (objective - provenBound <= allowed && objective <= cutoff)) {
                return outcome;
            }
            costsChanged = objective - provenBound > allowed && lp.uncap();
            outcome = solveCarefully();
        }
        if (outcome == Outcome.OPTIMAL) {
            provenBound = driver.bound.last() / lp.costScale;
        }
        return outcome;
    }

    /** After {@link #solveAndProve} has found an optimum: a lower bound on it, with all rounding errors allowed for. */
    public double bound() {
        return provenBound;
    }

    /** Likewise, by how much that bound was lowered for rounding. */
    public double roundingMargin() {
        return driver.bound.margin() / lp.costScale;
    }

    public Outcome solve(long pivotLimit, boolean careful) {
        long lastPivot = budget.pivots() + Math.min(pivotLimit, Long.MAX_VALUE / 2);
        tableau.concessions.withdraw();
        Outcome outcome;
        do {
            outcome = solveWithinSeenBounds(lastPivot, careful);
        } while ((outcome == Outcome.OPTIMAL || outcome == Outcome.UNBOUNDED)
                && hidden.revealPassed(this, outcome == Outcome.UNBOUNDED));
        return outcome;
    }

    private Outcome solveWithinSeenBounds(long lastPivot, boolean careful) {
        if (changes.crossed > 0) {
            Arrays.fill(driver.farkas.multiplier, 0);
            return Outcome.INFEASIBLE;
        }
        long before = budget.work();
        boolean measured = (costsChanged || (interrupted >= 0 && changes.isEmpty())) && !cold;
        before -= measured && !costsChanged ? interrupted : 0;
        Driver.Start start = cold ? Driver.Start.COLD : Driver.Start.NEW_BOUNDS;
        if (measured) {
            start = choice.method();
        }
        if (untouched) {
            untouched = false;
            changes.apply();
            Crash.admitPayers(tableau, driver.dual.edgeNorms());
        }
        Outcome outcome = attempt(start, lastPivot, careful);
        for (int retry = 0; outcome == Outcome.FAILED && retry < 2; retry++) {
            tableau.factor.tighten();
            tableau.restoreCosts();
            driver.resetToLogicals();
            outcome = attempt(retry == 0 ? Driver.Start.COLD : Driver.Start.NEW_COSTS_STEEPEST, lastPivot, careful);
        }
        cold &= outcome == Outcome.LIMIT;
        interrupted = measured && outcome == Outcome.LIMIT ? budget.work() - before : -1;
        if (measured && outcome != Outcome.LIMIT) {
            choice.record(budget.work() - before);
        }
        return outcome;
    }

    /** An attempt that needs far more pivots than any LP of its size should is going round in circles. */
    private Outcome attempt(Driver.Start start, long lastPivot, boolean careful) {
        if (crossing != null && !crossing.advance()) {
            return Outcome.LIMIT;
        }
        crossing = null;
        if (!applyChanges()) {
            return Outcome.LIMIT;
        }
        long patience = budget.pivots() + 20_000 + 100L * lp.variables;
        Outcome outcome = driver.solve(start, cutoff * lp.costScale, Math.min(lastPivot, patience), careful);
        return outcome == Outcome.LIMIT && budget.pivots() >= patience ? Outcome.FAILED : outcome;
    }

    private boolean applyChanges() {
        boolean staleDuals = changes.apply() || costsChanged || tableau.dualAge >= Integer.MAX_VALUE / 2;
        if (costsChanged) {
            tableau.restoreCosts();
            costsChanged = false;
        }
        if (!tableau.factorised) {
            return tableau.rebuild();
        }
        if (staleDuals) {
            tableau.computeDuals();
        }
        return true;
    }

    /**
     * Strong branching: estimates what narrower bounds on one column add to the optimum, by a few dual pivots, and comes
     * back to that optimum. Infinity means that the LP is proved infeasible or beyond the cutoff.
     */
    public double probe(int column, double lower, double upper, int pivotLimit) {
        if ((!tableau.factorised || tableau.isRefactorDue()) && !tableau.rebuild()) {
            return Double.NEGATIVE_INFINITY;
        }
        if (lower > upper) {
            return Double.POSITIVE_INFINITY;
        }
        probe = probe == null ? new BoundProbe(driver) : probe;
        return probe.gain(
                column,
                lower > lower(column) ? lower : lp.lower[column] * lp.scale[column],
                upper < upper(column) ? upper : lp.upper[column] * lp.scale[column],
                cutoff,
                pivotLimit);
    }

    /** How the last {@link #probe} ended. If that was infinite, {@link #dual} or {@link #farkas} give its proof. */
    public Outcome probeOutcome() {
        return probe == null ? Outcome.LIMIT : probe.outcome;
    }

    public double objective() {
        return tableau.objective(lp.trueCost) / lp.costScale;
    }

    /** The value of a column or of a logical. */
    public double value(int variable) {
        return tableau.valueOf(variable) * lp.scale[variable];
    }

    /** Copies the values of as many columns as the array holds. */
    public void values(double[] target) {
        for (int j = 0; j < target.length; j++) {
            target[j] = value(j);
        }
        budget.charge(target.length);
    }

    /** The number of basic variables that are outside their bounds. */
    public int violatedCount() {
        int count = 0;
        for (int slot = 0; slot < lp.rowCount; slot++) {
            count += tableau.basicValue[slot] < tableau.basicLower[slot]
                            || tableau.basicValue[slot] > tableau.basicUpper[slot]
                    ? 1
                    : 0;
        }
        return count;
    }

    public boolean isBasic(int variable) {
        return tableau.slotOf[variable] >= 0;
    }

    /** Computes the duals of the current basis, and returns the lower bound on the optimum that they prove. */
    public double provenBound() {
        boolean ready = tableau.factorised || tableau.rebuild();
        provenBound = ready ? driver.bound.compute() / lp.costScale : Double.NEGATIVE_INFINITY;
        return provenBound;
    }

    /** Computes the duals of the current basis, and tells whether they show it to be optimal for the true costs. */
    public boolean isProvedOptimal() {
        provenBound();
        boolean optimal = lp.trueCost == lp.cost && !tableau.coarse && provenBound > Double.NEGATIVE_INFINITY;
        for (int j = 0; j < lp.variables && optimal; j++) {
            optimal = tableau.gain(j, driver.bound.reducedCost[j]) <= driver.bound.noise();
        }
        return optimal;
    }

    /** After a bound has been proved: the part of a column's reduced cost that rounding cannot explain. */
    public double provenReducedCost(int column) {
        return driver.bound.provenReducedCost(column) / (lp.scale[column] * lp.costScale);
    }

    /** After a bound has been proved, or a careful solve: the reduced cost of a column or of a logical. */
    public double reducedCost(int variable) {
        return driver.bound.reducedCost[variable] / (lp.scale[variable] * lp.costScale);
    }

    /** Likewise, the change of the optimum for each unit by which the row's sides rise. */
    public double dual(int row) {
        return -reducedCost(lp.structurals + row);
    }

    /** Likewise all rows' duals, with exactly zero where the logical is basic. */
    public double[] duals() {
        double[] duals = new double[lp.usedRows];
        for (int row = 0; row < duals.length; row++) {
            duals[row] = isBasic(lp.structurals + row) ? 0 : dual(row);
        }
        return duals;
    }

    /** Likewise all columns' reduced costs, with exactly zero where the column is basic. */
    public double[] reducedCosts() {
        double[] reduced = new double[lp.structurals];
        for (int j = 0; j < reduced.length; j++) {
            reduced[j] = isBasic(j) ? 0 : reducedCost(j);
        }
        return reduced;
    }

    /** After {@link Outcome#INFEASIBLE}: a row's multiplier y in the proof. It is negative on a lower side and positive on
     * an upper, and within the bounds yᵀAx stays above the sides' sum. All are zero if bounds cross.
     */
    public double farkas(int row) {
        return -driver.farkas.multiplier[row] / lp.scale[lp.structurals + row];
    }

    /** After {@link Outcome#UNBOUNDED}: a column's direction along the ray. */
    public double ray(int column) {
        return driver.primal().ray[column] * lp.scale[column];
    }

    /** The row multipliers that give the tableau row of a basic column, in which that column has coefficient 1. */
    public boolean inverseRow(int column, SparseVector multipliers) {
        if ((!tableau.factorised && !tableau.rebuild()) || !isBasic(column)) {
            return false;
        }
        SparseVector rho = tableau.rho;
        tableau.factor.solveLeaving(tableau.slotOf[column], rho);
        multipliers.clear();
        for (int k = 0; k < rho.count; k++) {
            int row = rho.index[k];
            multipliers.add(row, rho.value[row] * (lp.scale[column] / lp.scale[lp.structurals + row]));
        }
        return true;
    }
}
