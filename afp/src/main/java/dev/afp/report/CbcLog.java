package dev.afp.report;

import dev.afp.Result;
import dev.afp.Status;
import dev.afp.io.text.Numbers;
import dev.afp.model.Model;
import dev.afp.model.Sense;
import dev.afp.numerics.Tolerances;
import java.io.PrintWriter;
import java.math.BigDecimal;

/** The lines that Pyomo and linopy look for in CBC's log. Their wording is what those programs match. */
public final class CbcLog {
    /** Pyomo takes the first dotted number for the version, and turns the sign of a maximum below 2.10.2. */
    private static final String CBC_VERSION = "2.10.12";

    private CbcLog() {}

    /** Pyomo asks for AMPL to learn whether it may send .nl files. */
    public static void greet(boolean askedForAmpl, PrintWriter out) {
        out.println("AFP, standing in for CBC");
        out.println("Version: " + CBC_VERSION);
        if (askedForAmpl) {
            out.println("No match for AMPL");
        }
    }

    public static void conclude(Model model, Result result, PrintWriter out) {
        if (model.sense() == Sense.MAXIMIZE) {
            out.println("CoinLpIO::readLp(): Maximization problem reformulated as minimization");
        }
        out.println("Result - " + outcome(result));
        result.objective().ifPresent(objective -> out.println("Objective value: " + plain(objective)));
        if (result.status() != Status.OPTIMAL) {
            // Pyomo keeps a bound only from a line that starts like this.
            result.bound()
                    .ifPresent(bound ->
                            out.println("Continuous objective value is " + plain(bound) + " at the best open node"));
            result.gap().ifPresent(gap -> out.println("Gap: " + plain(gap)));
        }
        out.println("Enumerated nodes: " + result.statistics().nodes());
        out.println("Total iterations: " + result.statistics().simplexIterations());
        out.println("Time (Wallclock seconds): " + Display.decimals(result.seconds(), 2));
    }

    private static String outcome(Result result) {
        return switch (result.status()) {
            case OPTIMAL -> "Optimal solution found" + tolerance(result);
            case INFEASIBLE -> "Problem proven infeasible";
            case UNBOUNDED -> "Linear relaxation unbounded";
            case FEASIBLE, NO_SOLUTION, INFEASIBLE_OR_UNBOUNDED ->
                switch (result.termination()) {
                    case TIME_LIMIT -> "Stopped on time limit";
                    case NODE_LIMIT -> "Stopped on node limit";
                    case SOLUTION_LIMIT -> "Stopped on solution limit";
                    // CBC takes its cutoff for a row of the model.
                    default -> result.isCutOff() ? "Problem proven infeasible" : "Stopped without a proof";
                };
        };
    }

    static String tolerance(Result result) {
        return result.gap().orElse(1) > Tolerances.EPSILON ? " (within gap tolerance)" : "";
    }

    /** Digits that read back to the same double, with no exponent, which linopy's patterns do not take. */
    static String plain(double value) {
        return new BigDecimal(Numbers.format(value)).toPlainString();
    }
}
