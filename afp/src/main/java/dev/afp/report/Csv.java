package dev.afp.report;

import dev.afp.Prices;
import dev.afp.PumpIteration;
import dev.afp.io.text.Numbers;
import dev.afp.model.Constraint;
import dev.afp.model.Solution;
import dev.afp.model.Variable;
import java.io.IOException;
import java.io.Writer;

/** The CSV files: the pump's trace, and the duals. */
public final class Csv {
    public static final String TRACE_HEADER =
            "run,stage,iteration,alpha,distance,quality,neighbourhood,normalised_distance,normalised_quality,energy,temperature,acceptance\n";

    private Csv() {}

    public static String traceRow(PumpIteration step) {
        return step.run() + "," + step.stage() + "," + step.index() + "," + Display.figure(step.alpha()) + ","
                + Display.figure(step.distance()) + "," + Display.figure(step.quality()) + "," + step.neighbourhood()
                + ","
                + cell(step.normalisedDistance()) + "," + cell(step.normalisedQuality()) + "," + cell(step.energy())
                + "," + cell(step.temperature()) + "," + cell(step.acceptance()) + "\n";
    }

    private static String cell(double figure) {
        return Double.isNaN(figure) ? "" : Display.figure(figure);
    }

    /** A line for each row, with its activity and dual, and for each column, with its value and reduced cost. */
    public static void writeDuals(Prices prices, Writer out) throws IOException {
        Solution solution = prices.solution();
        out.write("kind,name,value,dual\n");
        for (Constraint row : solution.model().constraints()) {
            out.write(line("row", row.name(), solution.activity(row), prices.dual(row)));
        }
        for (Variable column : solution.model().variables()) {
            out.write(line("column", column.name(), solution.value(column), prices.reducedCost(column)));
        }
    }

    private static String line(String kind, String name, double value, double dual) {
        return kind + "," + text(name) + "," + Numbers.format(value) + "," + Numbers.format(dual) + "\n";
    }

    /** Quoted, and behind an apostrophe if a spreadsheet would run it as a formula. */
    static String text(String name) {
        return "\"" + ("=+-@".indexOf(name.charAt(0)) >= 0 ? "'" : "") + name.replace("\"", "\"\"") + "\"";
    }
}
