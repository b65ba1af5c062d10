package dev.afp.lp;

import dev.afp.lp.engine.Simplex;
import dev.afp.lp.state.Outcome;
import dev.afp.model.Constraint;
import dev.afp.model.Feasibility;
import dev.afp.model.Model;
import dev.afp.model.Term;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import dev.afp.sparse.Bounds;
import dev.afp.sparse.Budget;
import dev.afp.sparse.SparseMatrix;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A model without its integrality, to solve, change and solve again from
 * the last basis. The model itself never changes.
 *
 * <p>Rows are addressed by index, which is {@link dev.afp.model.Constraint#index()} until rows are removed. Objective
 * values, duals and reduced costs are in the model's own sense. Results can be read until the next change. One thread
 * uses an instance; {@link #cancel()} may come from any.
 */
public final class LinearProgram {
    private final Model model;
    private final double sign;

    private final Budget budget = new Budget(work -> mustStop());
    private final EditedLp lp;
    private final Map<Integer, Constraint> rowsByIndicator;

    private double[] values = new double[0];

    private volatile boolean cancelled;

    private long timeLimit = Long.MAX_VALUE;
    private long workLimit = Long.MAX_VALUE;
    private long started;
    private @Nullable LpStatus status;

    private LinearProgram(Model model, boolean keepsLogic) {
        if (model.objectives().get(0).isQuadratic()) {
            throw new IllegalArgumentException("a linear program cannot hold a quadratic objective; use Solver");
        }
        this.model = model;
        Problem problem = keepsLogic ? SettledLogic.apply(model, Problem.of(model)) : Problem.of(model);
        rowsByIndicator = keepsLogic ? SettledLogic.rowsByIndicator(model) : Map.of();
        sign = Problem.sign(model);
        lp = new EditedLp(model, problem, budget);
    }

    /**
     * Takes a model without its integrality.
     *
     * @param model a model; of one with functions or soft constraints, the {@linkplain Model#expanded() expansion} is taken
     * @return its linear program, not yet solved
     * @throws IllegalArgumentException if it has an ordered set, a semi-continuous variable, or an indicator that is not fixed
     */
    public static LinearProgram of(Model model) {
        SettledLogic.require(model.expanded());
        return new LinearProgram(model.expanded(), true);
    }

    /**
     * Takes a model's {@linkplain dev.afp.model.Solution#checkRelaxation linear relaxation}, which also leaves its logic out.
     *
     * @param model any model, taken as by {@link #of}
     * @return its relaxation, not yet solved
     */
    public static LinearProgram relaxationOf(Model model) {
        return new LinearProgram(model.expanded(), false);
    }

    /**
     * Solves from the last basis. An optimal point has been checked against the current rows and bounds.
     *
     * @return how the solve ended
     */
    public LpStatus solve() {
        started = System.nanoTime();
        budget.resume();
        long previous = budget.narrow(workLimit);
        Simplex simplex = lp.toSolve();
        values = new double[columnCount()];
        Outcome outcome = simplex.solve();
        if (outcome == Outcome.OPTIMAL && !(isAccurate(0.001 * Feasibility.TOLERANCE) && simplex.isProvedOptimal())) {
            outcome = simplex.solveCarefully();
            if (outcome == Outcome.OPTIMAL && !isAccurate(Feasibility.TOLERANCE)) {
                outcome = Outcome.FAILED;
            }
        }
        budget.restore(previous);
        cancelled &= outcome != Outcome.LIMIT;

        status = switch (outcome) {
            case OPTIMAL -> LpStatus.OPTIMAL;
            case INFEASIBLE -> LpStatus.INFEASIBLE;
            case UNBOUNDED -> LpStatus.UNBOUNDED;
            case CUTOFF -> LpStatus.CUTOFF;
            case LIMIT -> LpStatus.LIMIT;
            case FAILED -> LpStatus.NUMERICAL_TROUBLE;
        };
        return status;
    }

    /** Whether the point is feasible, and each row's activity is within {@code drift} of what the simplex believes. */
    private boolean isAccurate(double drift) {
        Simplex simplex = lp.simplex();
        simplex.values(values);
        for (int j = 0; j < values.length; j++) {
            if (Bounds.excess(values[j], simplex.lower(j), simplex.upper(j)) > Feasibility.TOLERANCE) {
                return false;
            }
        }
        Problem.Rows rows = simplex.rows();
        for (int i = 0; i < simplex.rowCount(); i++) {
            SparseMatrix matrix = rows.matrix();
            double error = Math.abs(matrix.dot(i, values) + simplex.value(values.length + i));
            if (!matrix.holds(i, values, rows.lower()[i], rows.upper()[i], Feasibility.TOLERANCE)
                    || (error > drift && error > drift * matrix.termSizes(i, values))) {
                return false;
            }
        }
        return true;
    }

    private boolean mustStop() {
        return cancelled
                || System.nanoTime() - started >= timeLimit
                || Thread.currentThread().isInterrupted();
    }

    /** Ends the running solve, or else the next one, with {@link LpStatus#LIMIT}. */
    public void cancel() {
        cancelled = true;
    }

    /**
     * Limits the wall time of each solve.
     *
     * @param limit a negative one counts as zero
     */
    public void setTimeLimit(Duration limit) {
        timeLimit = Math.max(0, TimeUnit.NANOSECONDS.convert(limit));
    }

    /**
     * Limits each solve deterministically.
     *
     * @param limit in the units of {@link #work()}; infinity for none
     */
    public void setWorkLimit(double limit) {
        if (!(limit >= 0)) {
            throw new IllegalArgumentException("the work limit cannot be " + limit);
        }
        workLimit = (long) (limit * Budget.WORK_PER_SECOND);
    }

    /**
     * Lets a solve end early, with {@link LpStatus#CUTOFF}, once the optimum is proved to be worse than a value.
     *
     * @param objective the value; the worst infinity for none
     */
    public void setCutoff(double objective) {
        if (Double.isNaN(objective)) {
            throw new IllegalArgumentException("the cutoff is NaN");
        }
        lp.setCutoff(sign * (objective - model.objectiveConstant()));
    }

    /**
     * Changes a coefficient of the objective.
     *
     * @param variable a variable of the model
     * @param cost its new, finite coefficient
     */
    public void setCost(Variable variable, double cost) {
        lp.setCost(column(variable), sign * finite(cost, "the cost of '" + variable + "'"));
        status = null;
    }

    /**
     * Changes a variable's bounds.
     *
     * @param variable a variable of the model
     * @param lower the lower bound, or negative infinity
     * @param upper the upper bound, or positive infinity
     */
    public void setBounds(Variable variable, double lower, double upper) {
        Constraint switched = rowsByIndicator.get(column(variable));
        if (switched != null && (lower != upper || lower != model.own(variable).lower())) {
            throw new IllegalArgumentException(
                    "'" + variable + "' must stay fixed: it is the indicator of row '" + switched + "'");
        }
        lp.simplex()
                .setBounds(
                        column(variable), Bounds.lower(lower, variable.name()), Bounds.upper(upper, variable.name()));
        status = null;
    }

    /**
     * Changes a row's sides.
     *
     * @param row the row's index
     * @param lower the lower side, or negative infinity
     * @param upper the upper side, or positive infinity
     */
    public void setRowBounds(int row, double lower, double upper) {
        double factor = factor(row);
        lp.simplex()
                .setRowBounds(row, factor * Bounds.lower(lower, "the row"), factor * Bounds.upper(upper, "the row"));
        status = null;
    }

    /**
     * Appends a row.
     *
     * @param terms its left side; a repeated variable is summed
     * @param lower the lower side, or negative infinity
     * @param upper the upper side, or positive infinity
     * @return its index
     */
    public int addRow(List<Term> terms, double lower, double upper) {
        Map<Integer, Double> merged = new TreeMap<>();
        for (Term term : terms) {
            finite(
                    merged.merge(column(term.variable()), term.coefficient(), Double::sum),
                    "the coefficient of '" + term.variable() + "'");
        }
        merged.values().removeIf(coefficient -> coefficient == 0);
        lp.addRow(merged, Bounds.lower(lower, "the row"), Bounds.upper(upper, "the row"));
        status = null;
        return rowCount() - 1;
    }

    /**
     * Removes rows. The others keep their order, and close up.
     *
     * @param rows their indices
     */
    public void removeRows(int... rows) {
        boolean[] doomed = new boolean[rowCount()];
        for (int row : rows) {
            doomed[checked(row)] = true;
        }
        lp.removeRows(doomed);
        status = null;
    }

    /**
     * Appends a column, as column generation does. The next solve goes on from the last basis.
     *
     * @param cost its finite coefficient in the objective
     * @param entries its finite coefficients, by the index of their row
     * @param lower the lower bound, or negative infinity
     * @param upper the upper bound, or positive infinity
     * @return its index; the model's variables come first
     */
    public int addColumn(double cost, Map<Integer, Double> entries, double lower, double upper) {
        Map<Integer, Double> sorted = new TreeMap<>(entries);
        sorted.forEach((row, coefficient) -> finite(coefficient, "the coefficient in row " + checked(row)));
        sorted.values().removeIf(coefficient -> coefficient == 0);
        lp.addColumn(
                sign * finite(cost, "the column's cost"),
                sorted,
                Bounds.lower(lower, "the column"),
                Bounds.upper(upper, "the column"));
        status = null;
        return columnCount() - 1;
    }

    /**
     * Removes columns that were added. The others keep their order, and close up.
     *
     * @param columns their indices; a variable of the model cannot be removed, but can be fixed at zero
     */
    public void removeColumns(int... columns) {
        boolean[] doomed = new boolean[columnCount()];
        for (int column : columns) {
            if (Objects.checkIndex(column, doomed.length) < model.variables().size()) {
                throw new IllegalArgumentException("column " + column + " is the model's variable '"
                        + model.variables().get(column) + "'; fix it at zero instead");
            }
            doomed[column] = true;
        }
        lp.removeColumns(doomed);
        status = null;
    }

    /** {@return the current number of columns} */
    public int columnCount() {
        return lp.columnKeys.size();
    }

    /** {@return the current number of rows} */
    public int rowCount() {
        return lp.rowKeys.size();
    }

    /** {@return the current basis} */
    public Basis basis() {
        return new Basis(lp, model);
    }

    /**
     * Makes the next solve start from a saved basis. Rows and columns are matched by name, and the basis is repaired to fit.
     *
     * @param basis a basis of a linear program that shares some names with this one
     */
    public void setBasis(Basis basis) {
        if (!lp.setBasis(basis)) {
            throw new IllegalArgumentException("the basis belongs to another model");
        }
        status = null;
    }

    /** {@return the optimal objective value, with the model's constant} */
    public double objective() {
        require(LpStatus.OPTIMAL);
        return sign * lp.simplex().objective() + model.objectiveConstant();
    }

    /**
     * Gives a variable's optimal value.
     *
     * @param variable a variable of the model
     * @return its value
     */
    public double value(Variable variable) {
        return value(column(variable));
    }

    /**
     * Gives a column's optimal value.
     *
     * @param column the column's index
     * @return its value
     */
    public double value(int column) {
        require(LpStatus.OPTIMAL);
        return values[column];
    }

    /**
     * Gives the value of a row's left side at the optimum.
     *
     * @param row the row's index
     * @return its activity
     */
    public double activity(int row) {
        require(LpStatus.OPTIMAL);
        return lp.simplex().rows().matrix().accurateDot(checked(row), values) / factor(row);
    }

    /**
     * Gives a row's shadow price.
     *
     * @param row the row's index
     * @return the change of the optimum for each unit by which the row's sides rise
     */
    public double dual(int row) {
        require(LpStatus.OPTIMAL);
        return sign * factor(row) * lp.simplex().dual(row) + 0.0;
    }

    /**
     * Gives a variable's reduced cost.
     *
     * @param variable a variable of the model
     * @return its cost minus the duals times its coefficients
     */
    public double reducedCost(Variable variable) {
        return reducedCost(column(variable));
    }

    /**
     * Gives a column's reduced cost.
     *
     * @param column the column's index
     * @return its cost minus the duals times its coefficients
     */
    public double reducedCost(int column) {
        require(LpStatus.OPTIMAL);
        return sign * lp.simplex().reducedCost(Objects.checkIndex(column, values.length)) + 0.0;
    }

    /**
     * Gives the proof of infeasibility. Multiply each row by its multiplier, taking the upper side if that is positive
     * and the lower if negative, and add them up: no point within the bounds meets the resulting {@code <=} row. Where a
     * variable's bounds or a row's sides cross, that is the proof, and all multipliers are zero.
     *
     * @param row the row's index
     * @return its multiplier
     */
    public double farkasMultiplier(int row) {
        require(LpStatus.INFEASIBLE);
        return factor(row) * lp.simplex().farkas(row) + 0.0;
    }

    /**
     * Gives the proof of unboundedness: a direction that improves the objective and leaves no row or bound.
     *
     * @param variable a variable of the model
     * @return its part of the direction
     */
    public double ray(Variable variable) {
        require(LpStatus.UNBOUNDED);
        return lp.simplex().ray(column(variable));
    }

    /** {@return the simplex iterations of all solves so far} */
    public long iterations() {
        return budget.pivots();
    }

    /** {@return the deterministic work of all solves so far, in units of about a second} */
    public double work() {
        return budget.work() / Budget.WORK_PER_SECOND;
    }

    private void require(LpStatus needed) {
        if (status != needed) {
            throw new IllegalStateException("this needs the status " + needed + ", but "
                    + (status == null ? "there was no solve since the last change" : "it is " + status));
        }
    }

    private double factor(int row) {
        return lp.rowFactors.getDouble(checked(row));
    }

    private int checked(int row) {
        return Objects.checkIndex(row, rowCount());
    }

    private static double finite(double number, String what) {
        if (!Double.isFinite(number)) {
            throw new IllegalArgumentException(what + " is " + number + ", which is not finite");
        }
        return number;
    }

    private int column(Variable variable) {
        return model.own(variable).index();
    }

    @Override
    public String toString() {
        return "linear program with " + rowCount() + " rows and " + columnCount() + " columns, "
                + (status == null ? "not solved" : status);
    }
}
