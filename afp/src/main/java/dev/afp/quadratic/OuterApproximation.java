package dev.afp.quadratic;

import dev.afp.formulation.ExtendedPoints;
import dev.afp.model.Expression;
import dev.afp.model.Model;
import dev.afp.model.ObjectiveBuilder;
import dev.afp.model.Variable;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A convex model as a linear one (Quesada and Grossmann, 1992). The objective is its tangent plane at a centre, plus squares that
 * vanish there. Each square gets a column, which {@link Tangents} hold above it. With the relaxation's optimum for the centre, the
 * linear model has the same relaxation before any cut.
 */
public final class OuterApproximation {
    /** The squares are measured in a unit that brings the objective to about this, so that the tolerance of their rows is negligible. */
    private static final double OBJECTIVE_IN_UNITS = 1e4;

    /** A first tangent touches a square where that is this share of the objective. */
    private static final double FIRST_TANGENT = 0.01;

    /** A block is split densely up to this size, if this share of it is filled. */
    private static final int MOST_DENSE = 1000;

    private static final double DENSE = 0.2;
    private static final int MOST_SQUARES = 50;

    /** The halvings that find the diagonal of a sparse block. */
    private static final int BISECTIONS = 7;

    final ConvexModel convex;
    final List<Epigraph> terms = new ArrayList<>();

    /** The columns that stand for linear forms. Each is defined by a row, in which its coefficient is 1. */
    final IntArrayList formColumns = new IntArrayList();

    final IntArrayList formRows = new IntArrayList();
    final Problem rows;
    private final Model model;
    private final Helpers helpers;
    private final ObjectiveBuilder objective;
    private final List<Variable> variables;
    private final double[] centre;
    private final double sign;
    private final double unit;
    private int rowCount;

    /** {@code centre} begins with a value for each variable of the convex model. */
    public OuterApproximation(ConvexModel convex, double[] centre, Budget budget) {
        this.convex = convex;
        this.centre = centre;
        Model linear = convex.linear();
        variables = linear.variables();
        rowCount = linear.constraints().size();
        sign = Problem.sign(linear);
        helpers = new Helpers(linear);
        objective = helpers.newObjective().addConstant(linear.objectiveConstant());
        for (Variable variable : variables) {
            int j = variable.index();
            double slope = linear.cost(variable) + sign * convex.hessian().accurateDot(j, centre);
            boolean cancels =
                    Math.abs(slope) < Tolerances.EPSILON * convex.hessian().termSizes(j, centre);
            objective.add(cancels ? 0 : slope, variable).addConstant(cancels ? slope * centre[j] : 0);
        }
        objective.addConstant(-sign * convex.quadraticAt(centre));
        unit = Math.scalb(1.0, Math.getExponent(objectiveSize() / OBJECTIVE_IN_UNITS));
        for (Block block : Block.of(convex.hessian())) {
            add(block, budget);
        }
        model = helpers.builder.build();
        rows = Problem.of(model);
    }

    /** The linear model. Its first variables and rows are the convex model's. */
    public Model model() {
        return model;
    }

    /** The objective at the centre, or if that is more, what moving each column a little adds: half a unit for an integer, and else a hundredth. */
    private double objectiveSize() {
        double value = sign * ExtendedPoints.project(centre, convex.linear()).objective() + convex.quadraticAt(centre);
        double largestStep = 0;
        for (Variable variable : variables) {
            double step = variable.isInteger() ? 0.5 : Math.min(0.01, 0.01 * (variable.upper() - variable.lower()));
            largestStep = Math.max(largestStep, convex.hessian().largest(variable.index()) * step * step / 2);
        }
        return Math.max(Math.max(Math.abs(value), largestStep), 1e-100);
    }

    private void add(Block block, Budget budget) {
        int n = block.size();
        double[] diagonal = new double[n];
        List<Variable> members =
                Arrays.stream(block.columns).mapToObj(variables::get).toList();
        boolean bounded = members.stream().allMatch(member -> Double.isFinite(member.upper() - member.lower()));
        if (n == 1) {
            diagonal[0] = 1;
        } else if (n <= MOST_DENSE && block.correlations.nonzeros() >= DENSE * n * n) {
            DenseSplit split = new DenseSplit(block.correlations, bounded ? MOST_SQUARES : n, budget);
            diagonal = split.diagonal;
            int[] all = IntStream.range(0, n).toArray();
            split.squares.forEach(square -> addForm(block, all, square));
            if (split.rest != null) {
                addRemainder(block, split.rest);
            }
        } else {
            Arrays.fill(diagonal, addSparse(block, budget));
        }
        for (int v = 0; v < n; v++) {
            if (diagonal[v] > 0) {
                addSquare(
                        members.get(v),
                        diagonal[v] * block.scale[v] * block.scale[v] / (2 * unit),
                        centre[block.columns[v]]);
            }
        }
    }

    /** Adds the squares of the sparse factor, and returns the share of the diagonal that they leave. */
    private double addSparse(Block block, Budget budget) {
        double share = 0;
        for (int k = 1; k <= BISECTIONS; k++) {
            double more = share + Math.scalb(1.0, -k);
            share = block.indefiniteAt(-more - Tolerances.FEASIBILITY, budget) < 0 ? more : share;
        }
        SparseMatrix root = block.factorised(2 * Block.NOISE - share, budget).squareRoot();
        for (int line = 0; line < root.lines(); line++) {
            addForm(
                    block,
                    Arrays.copyOfRange(root.index, root.start[line], root.start[line + 1]),
                    Arrays.copyOfRange(root.value, root.start[line], root.start[line + 1]));
        }
        return share;
    }

    /** Adds half the square of a linear form in the block's scaled columns. Its largest coefficient becomes 1. */
    private void addForm(Block block, int[] places, double[] coefficients) {
        double largest = IntStream.range(0, places.length)
                .mapToDouble(k -> Math.abs(coefficients[k]) * block.scale[places[k]])
                .max()
                .orElseThrow();
        List<Integer> kept = IntStream.range(0, places.length)
                .filter(k -> Math.abs(coefficients[k]) * block.scale[places[k]] > Tolerances.SOLVE_NOISE * largest)
                .boxed()
                .toList();
        Variable form = helpers.equalTo(Expression.sum(
                kept,
                k -> coefficients[k] * block.scale[places[k]] / largest,
                k -> variables.get(block.columns[places[k]]).minus(centre[block.columns[places[k]]])));
        formColumns.add(form.index());
        formRows.add(rowCount++);
        addSquare(form, largest * largest / (2 * unit), 0);
    }

    /** Where a bound is missing, a tangent keeps the relaxation from running off along the plane. */
    private void addSquare(Variable base, double weight, double at) {
        Variable above = newEpigraph();
        terms.add(new Square(above.index(), base.index(), weight, at, false, -1, base.lower(), base.upper()));
        double reach = Math.sqrt(FIRST_TANGENT * OBJECTIVE_IN_UNITS / weight);
        for (double distance : new double[] {-reach, reach}) {
            if (Double.isInfinite(distance < 0 ? base.lower() : base.upper())) {
                helpers.require(above.atLeast(base.minus(at + distance / 2).times(2 * weight * distance)));
                rowCount++;
            }
        }
    }

    private void addRemainder(Block block, double[][] matrix) {
        for (int i = 0; i < matrix.length; i++) {
            for (int k = 0; k < matrix.length; k++) {
                matrix[i][k] *= block.scale[i] * block.scale[k] / (2 * unit);
            }
        }
        terms.add(new Remainder(
                newEpigraph().index(),
                block.columns,
                matrix,
                Arrays.stream(block.columns).mapToDouble(j -> centre[j]).toArray()));
    }

    private Variable newEpigraph() {
        Variable above = helpers.variable(0);
        objective.add(sign * unit, above);
        return above;
    }

    /** Gives the columns of the forms and of the terms the values that the others imply. */
    void complete(double[] point) {
        for (int k = 0; k < formColumns.size(); k++) {
            int row = formRows.getInt(k);
            point[formColumns.getInt(k)] = 0;
            point[formColumns.getInt(k)] = rows.rowLower[row] - rows.rows.accurateDot(row, point);
        }
        for (Epigraph term : terms) {
            point[term.column()] = term.valueAt(point);
        }
    }

    /** Whether the columns of the terms fall short of them by no more than a millionth of the objective. */
    public boolean covers(double[] point) {
        double shortfall = 0;

        for (Epigraph term : terms) {
            shortfall += Math.max(
                    0, term.valueAt(point) - point[term.column()] * (1 + Tolerances.EPSILON) - Tangents.TOLERANCE);
        }
        return shortfall <= Tolerances.FEASIBILITY * Math.abs(rows.objective(point)) / unit;
    }
}
