package dev.afp.formulation;

import dev.afp.model.Constraint;
import dev.afp.model.Model;
import dev.afp.model.OrderedSet;
import dev.afp.model.Solution;
import dev.afp.model.Variable;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import java.util.List;

/** The linear program that is left of a model when every choice but the continuous values is made as in a solution. */
public final class FixedChoices {
    private FixedChoices() {}

    /** {@code relaxed} is the relaxation of the solution's model, whose rows and columns the result keeps. */
    public static Problem of(Solution solution, Formulation relaxed) {
        Problem relaxation = relaxed.plain();
        Model model = solution.model();
        double[] values = solution.values();
        double[] lower = relaxation.lower.clone();
        double[] upper = relaxation.upper.clone();
        for (Variable variable : model.variables()) {
            int j = variable.index();
            boolean fixed = variable.isInteger() || (variable.isSemiContinuous() && isZero(values[j]));
            lower[j] = fixed ? Math.rint(values[j]) : variable.lower();
            upper[j] = fixed ? Math.rint(values[j]) : variable.upper();
        }
        for (OrderedSet set : model.orderedSets()) {
            List<Variable> members = set.members();
            int first = 0;
            while (first < members.size() - set.type()
                    && isZero(values[members.get(first).index()])) {
                first++;
            }
            for (int k = 0; k < members.size(); k++) {
                if (k < first || k >= first + set.type()) {
                    lower[members.get(k).index()] = 0;
                    upper[members.get(k).index()] = 0;
                }
            }
        }
        double[] rowLower = relaxation.rowLower.clone();
        double[] rowUpper = relaxation.rowUpper.clone();
        for (Constraint row : model.constraints()) {
            if (row.indicator()
                    .filter(condition -> solution.isTrue(condition.variable()) == condition.whenOne())
                    .isPresent()) {
                rowLower[row.index()] = relaxed.rowScale.factor(row.index()) * row.lower();
                rowUpper[row.index()] = relaxed.rowScale.factor(row.index()) * row.upper();
            }
        }
        return relaxation.withBounds(lower, upper).withSides(rowLower, rowUpper);
    }

    private static boolean isZero(double value) {
        return Math.abs(value) <= Tolerances.FEASIBILITY;
    }
}
