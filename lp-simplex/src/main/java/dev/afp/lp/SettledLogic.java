package dev.afp.lp;

import dev.afp.model.Constraint;
import dev.afp.model.Indicator;
import dev.afp.model.Model;
import dev.afp.model.OrderedSet;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import java.util.HashMap;
import java.util.Map;

/** The logic of a model that its bounds have decided, so that a linear program can hold it. */
final class SettledLogic {
    private SettledLogic() {}

    /** Refuses a model with logic that is not. */
    static void require(Model model) {
        for (Constraint row : model.constraints()) {
            Variable binary = row.indicator().map(Indicator::variable).orElse(null);
            if (binary != null && binary.lower() != binary.upper()) {
                throw refusal("row '" + row + "', whose indicator '" + binary + "' is not fixed");
            }
        }
        for (OrderedSet set : model.orderedSets()) {
            if (set.members().size() > set.type()) {
                throw refusal("the ordered set '" + set.name() + "'");
            }
        }
        for (Variable variable : model.variables()) {
            if (variable.isSemiContinuous() && (variable.lower() > 0 || variable.upper() < 0)) {
                throw refusal("the semi-continuous variable '" + variable + "'");
            }
        }
    }

    private static IllegalArgumentException refusal(String what) {
        return new IllegalArgumentException("a linear program cannot hold " + what
                + "; use Solver, or LinearProgram.relaxationOf to leave such logic out");
    }

    /** The problem, with sides for each indicator row that is on. */
    static Problem apply(Model model, Problem problem) {
        double[] lower = problem.rowLower.clone();
        double[] upper = problem.rowUpper.clone();
        for (Constraint row : model.constraints()) {
            if (row.indicator()
                    .filter(on -> (on.variable().lower() > 0.5) == on.whenOne())
                    .isPresent()) {
                lower[row.index()] = row.lower();
                upper[row.index()] = row.upper();
            }
        }
        return problem.withSides(lower, upper);
    }

    /** For each column that is an indicator, one of its rows. */
    static Map<Integer, Constraint> rowsByIndicator(Model model) {
        Map<Integer, Constraint> rows = new HashMap<>();
        for (Constraint row : model.constraints()) {
            row.indicator().ifPresent(on -> rows.putIfAbsent(on.variable().index(), row));
        }
        return rows;
    }
}
