package dev.afp.lp;

import dev.afp.lp.engine.Simplex;
import dev.afp.lp.state.Outcome;
import dev.afp.model.Constraint;
import dev.afp.model.Feasibility;
import dev.afp.model.Model;
import dev.afp.model.Term;
import dev.afp.model.Variable;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.problem.RowScale;
import dev.afp.problem.RowsBuilder;
import dev.afp.sparse.Bounds;
import dev.afp.sparse.Budget;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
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
    private final double[] costs;
    private final double[] values;
    private final Budget budget = new Budget(work -> mustStop());
    private final Simplex simplex;
    private final Map<Integer, Constraint> rowsByIndicator;

    /** What each row of the simplex has been multiplied by. */
    private final DoubleArrayList rowFactors = new DoubleArrayList();

    private volatile boolean cancelled;
    private boolean costsChanged;

    private long timeLimit = Long.MAX_VALUE;
    private long workLimit = Long.MAX_VALUE;
    private long started;
    private @Nullable LpStatus status;

    private LinearProgram(Model model, boolean keepsLogic) {
        this.model = model;
        Problem problem = keepsLogic ? SettledLogic.apply(model, Problem.of(model)) : Problem.of(model);
        rowsByIndicator = keepsLogic ? SettledLogic.rowsByIndicator(model) : Map.of();
        sign = Problem.sign(model);
        costs = problem.cost.clone();
        values = new double[costs.length];
        RowScale scale = new RowScale(problem.rows);
        for (int i = 0; i < problem.rowCount; i++) {
            rowFactors.add(scale.factor(i));
        }
        simplex = new Simplex(scale.apply(problem), budget);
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
        if (costsChanged) {
            simplex.setCosts(costs);
            costsChanged = false;
        }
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
        simplex.setCutoff(sign * (objective - model.objectiveConstant()));
    }

    /**
     * Changes a coefficient of the objective.
     *
     * @param variable a variable of the model
     * @param cost its new, finite coefficient
     */
    public void setCost(Variable variable, double cost) {
        if (!Double.isFinite(cost)) {
            throw new IllegalArgumentException("the cost of '" + variable + "' is " + cost);
        }
        costs[column(model, variable)] = sign * cost;
        costsChanged = true;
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
        Constraint switched = rowsByIndicator.get(column(model, variable));
        if (switched != null && (lower != upper || lower != model.own(variable).lower())) {
            throw new IllegalArgumentException(
                    "'" + variable + "' must stay fixed: it is the indicator of row '" + switched + "'");
        }
        simplex.setBounds(
                column(model, variable), Bounds.lower(lower, variable.name()), Bounds.upper(upper, variable.name()));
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
        simplex.setRowBounds(row, factor * Bounds.lower(lower, "the row"), factor * Bounds.upper(upper, "the row"));
        status = null;
    }

    /**
     * Appends a row. This takes a pass over the whole matrix.
     *
     * @param terms its left side; a repeated variable is summed
     * @param lower the lower side, or negative infinity
     * @param upper the upper side, or positive infinity
     * @return its index
     */
    public int addRow(List<Term> terms, double lower, double upper) {
        Map<Integer, Double> merged = new TreeMap<>();
        for (Term term : terms) {
            if (!Double.isFinite(merged.merge(column(model, term.variable()), term.coefficient(), Double::sum))) {
                throw new IllegalArgumentException("the coefficient of '" + term.variable() + "' is not finite");
            }
        }
        merged.values().removeIf(coefficient -> coefficient == 0);
        RowsBuilder row = new RowsBuilder();
        double factor = Tolerances.rowFactor(
                merged.values().stream().mapToDouble(Math::abs).max().orElse(0));
        merged.forEach((column, coefficient) -> row.term(column, factor * coefficient));
        row.endRow(factor * Bounds.lower(lower, "the row"), factor * Bounds.upper(upper, "the row"));
        simplex.addRows(row.build(costs.length));
        rowFactors.add(factor);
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
        simplex.deleteRows(doomed);
        int kept = 0;
        for (int i = 0; i < doomed.length; i++) {
            if (!doomed[i]) {
                rowFactors.set(kept++, rowFactors.getDouble(i));
            }
        }
        rowFactors.size(kept);
        status = null;
    }

    /** {@return the current number of rows} */
    public int rowCount() {
        return simplex.rowCount();
    }

    /** {@return the current basis} */
    public Basis basis() {
        return new Basis(simplex.basis(), model);
    }

    /**
     * Makes the next solve start from a saved basis. If rows have changed since, the basis is repaired to fit.
     *
     * @param basis a basis of a linear program of the same model
     */
    public void setBasis(Basis basis) {
        if (basis.model != model) {
            throw new IllegalArgumentException("the basis belongs to another model");
        }
        simplex.setBasis(basis.snapshot);
        status = null;
    }

    /** {@return the optimal objective value, with the model's constant} */
    public double objective() {
        require(LpStatus.OPTIMAL);
        return sign * simplex.objective() + model.objectiveConstant();
    }

    /**
     * Gives a variable's optimal value.
     *
     * @param variable a variable of the model
     * @return its value
     */
    public double value(Variable variable) {
        require(LpStatus.OPTIMAL);
        return values[column(model, variable)];
    }

    /**
     * Gives the value of a row's left side at the optimum.
     *
     * @param row the row's index
     * @return its activity
     */
    public double activity(int row) {
        require(LpStatus.OPTIMAL);
        return simplex.rows().matrix().accurateDot(checked(row), values) / factor(row);
    }

    /**
     * Gives a row's shadow price.
     *
     * @param row the row's index
     * @return the change of the optimum for each unit by which the row's sides rise
     */
    public double dual(int row) {
        require(LpStatus.OPTIMAL);
        return sign * factor(row) * simplex.dual(row) + 0.0;
    }

    /**
     * Gives a variable's reduced cost.
     *
     * @param variable a variable of the model
     * @return its cost minus the duals times its coefficients
     */
    public double reducedCost(Variable variable) {
        require(LpStatus.OPTIMAL);
        return sign * simplex.reducedCost(column(model, variable)) + 0.0;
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
        return factor(row) * simplex.farkas(row) + 0.0;
    }

    /**
     * Gives the proof of unboundedness: a direction that improves the objective and leaves no row or bound.
     *
     * @param variable a variable of the model
     * @return its part of the direction
     */
    public double ray(Variable variable) {
        require(LpStatus.UNBOUNDED);
        return simplex.ray(column(model, variable));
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
        return rowFactors.getDouble(checked(row));
    }

    private int checked(int row) {
        return Objects.checkIndex(row, rowCount());
    }

    static int column(Model model, Variable variable) {
        return model.own(variable).index();
    }

    @Override
    public String toString() {
        return "linear program with " + rowCount() + " rows and " + costs.length + " columns, "
                + (status == null ? "not solved" : status);
    }
}
