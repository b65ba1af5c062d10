package dev.afp.report;

import dev.afp.Prices;
import dev.afp.Result;
import dev.afp.io.text.Numbers;
import dev.afp.model.Constraint;
import dev.afp.model.Model;
import dev.afp.model.Solution;
import dev.afp.model.Variable;
import java.io.IOException;
import java.io.Writer;
import java.util.List;

/** CBC's solution file: a status line, then index, name, value and dual for each row and each column. */
public final class CbcSolution {
    private CbcSolution() {}

    /** Unless {@code all}, only the nonzero columns are listed. */
    public static void write(Model model, Result result, boolean all, Writer out) throws IOException {
        out.write(headline(result) + " - objective value "
                + CbcLog.plain(result.objective().orElse(0)) + "\n");
        Solution solution = result.solution().orElse(null);
        if (solution == null) {
            return;
        }
        Prices prices = result.prices().orElse(null);
        for (Constraint row : all ? model.constraints() : List.<Constraint>of()) {
            out.write(line(row.index(), row.name(), solution.activity(row), prices == null ? 0 : prices.dual(row)));
        }
        for (Variable column : model.variables()) {
            if (all || solution.value(column) != 0) {
                out.write(line(
                        column.index(),
                        column.name(),
                        solution.value(column),
                        prices == null ? 0 : prices.reducedCost(column)));
            }
        }
    }

    /**
     * PuLP takes a stop for a solution if the fifth word is "objective". Pyomo knows that there is none only by CBC's whole
     * phrase, and drops a solution that was stopped on "difficulties".
     */
    private static String headline(Result result) {
        String stop = "Stopped on "
                + switch (result.termination()) {
                    case TIME_LIMIT -> "time";
                    case CANCELLED -> "ctrl-c";
                    case NODE_LIMIT, SOLUTION_LIMIT -> "iterations";
                    default -> result.solution().isPresent() ? "iterations" : "difficulties";
                };
        return switch (result.status()) {
            case OPTIMAL -> "Optimal" + CbcLog.tolerance(result);
            case FEASIBLE -> stop;
            case NO_SOLUTION, INFEASIBLE_OR_UNBOUNDED ->
                result.isCutOff() ? "Integer infeasible" : stop + " (no integer solution - continuous used)";
            case INFEASIBLE -> "Infeasible";
            case UNBOUNDED -> "Unbounded";
        };
    }

    private static String line(int index, String name, double value, double dual) {
        return Display.rightAligned(Integer.toString(index), 7) + " " + name
                + Display.rightAligned(Numbers.format(value), 24)
                + Display.rightAligned(Numbers.format(dual), 24)
                + "\n";
    }
}
