package dev.afp;

import dev.afp.model.Constraint;
import dev.afp.model.Solution;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import java.util.List;
import java.util.Optional;

/**
 * What rows and variables are worth at the margin, in the first objective's own sense. For a mixed-integer model they are
 * those of the linear program that is left when its integers and other choices are fixed. It is immutable.
 */
public final class Prices {
    final double[] duals;
    final double[] reducedCosts;

    private final Solution solution;
    private final List<Range> ranges;

    /**
     * An interval.
     *
     * @param lower its lower end, or negative infinity
     * @param upper its upper end, or positive infinity
     */
    public record Range(double lower, double upper) {}

    /** The arrays are on the expanded model, in minimisation form. The ranges, if any, are those of its costs and then of its sides. */
    Prices(Solution solution, double[] duals, double[] reducedCosts, List<Range> ranges) {
        this.solution = solution;
        this.duals = duals;
        this.reducedCosts = reducedCosts;
        this.ranges = ranges;
    }

    /** {@return the solution that they belong to: the one given, unless other continuous values are better; for a linear program, the vertex that the ranges are about} */
    public Solution solution() {
        return solution;
    }

    /**
     * Gives a constraint's shadow price.
     *
     * @param constraint a constraint of the model
     * @return the change of the optimum for each unit by which its sides rise
     */
    public double dual(Constraint constraint) {
        return Problem.sign(solution.model())
                        * duals[solution.model().own(constraint).index()]
                + 0.0;
    }

    /**
     * Gives a variable's reduced cost.
     *
     * @param variable a variable of the model
     * @return its cost minus the duals times its coefficients
     */
    public double reducedCost(Variable variable) {
        return Problem.sign(solution.model()) * reducedCosts[columnOf(variable)] + 0.0;
    }

    /**
     * Tells for which costs of one variable the optimal point stays optimal. Where several bases describe that point, it
     * may stay so for longer.
     *
     * @param variable a variable of the model
     * @return the range of its cost, if the model is continuous, has no lazy rows, and the limits allowed
     */
    public Optional<Range> costRange(Variable variable) {
        return range(columnOf(variable));
    }

    /**
     * Tells for which sides of one constraint the duals hold. The side is the one that the sum is at or nearer to; both
     * sides of an equation move together.
     *
     * @param constraint a constraint of the model
     * @return the range of that side, if the model is continuous, has no lazy rows, and the limits allowed
     */
    public Optional<Range> sideRange(Constraint constraint) {
        return range(reducedCosts.length + solution.model().own(constraint).index());
    }

    private int columnOf(Variable variable) {
        return solution.model().expanded().own(variable).index();
    }

    private Optional<Range> range(int item) {
        return ranges.isEmpty() ? Optional.empty() : Optional.of(ranges.get(item));
    }

    @Override
    public String toString() {
        return "prices at a " + solution;
    }
}
