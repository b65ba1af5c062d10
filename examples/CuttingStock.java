package examples;

import dev.afp.Options;
import dev.afp.Result;
import dev.afp.Solver;
import dev.afp.lp.LinearProgram;
import dev.afp.model.ConstraintBuilder;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Cuts orders from as few rolls as possible, by column generation. Each round prices a new pattern by a knapsack, and adds it to the
 * linear program as a column. The patterns that were found then make an integer model.
 *
 * <pre>java -cp afp/target/afp.jar examples/CuttingStock.java [ITEMS]</pre>
 */
public final class CuttingStock {
    private static final int ROLL = 1000;

    private final int[] widths;
    private final int[] orders;

    /** The number of pieces of each item that a pattern cuts. */
    private final List<Map<Integer, Double>> patterns = new ArrayList<>();

    private CuttingStock(int items) {
        Random random = new Random(1);
        widths = random.ints(items, 50, 600).toArray();
        orders = random.ints(items, 10, 100).toArray();
        for (int item = 0; item < items; item++) {
            patterns.add(Map.of(item, Math.floor((double) ROLL / widths[item])));
        }
    }

    private Model master() {
        ModelBuilder builder = Model.builder();
        List<ConstraintBuilder> rows = IntStream.range(0, widths.length)
                .mapToObj(item -> builder.constraint("order", item))
                .toList();
        for (int p = 0; p < patterns.size(); p++) {
            Variable rolls = builder.integer("rolls" + p, 0, Double.POSITIVE_INFINITY);
            builder.minimize().add(rolls);
            patterns.get(p).forEach((item, pieces) -> rows.get(item).add(pieces, rolls));
        }
        for (int item = 0; item < widths.length; item++) {
            rows.get(item).atLeast(orders[item]);
        }
        return builder.build();
    }

    /** The pattern that is worth most at the duals; empty if none is worth more than its roll. */
    private Map<Integer, Double> price(LinearProgram lp) {
        double[] duals = IntStream.range(0, widths.length).mapToDouble(lp::dual).toArray();
        double[] worth = new double[ROLL + 1];
        int[] lastItem = new int[ROLL + 1];
        for (int used = 1; used <= ROLL; used++) {
            for (int item = 0; item < widths.length; item++) {
                if (widths[item] <= used && worth[used - widths[item]] + duals[item] > worth[used]) {
                    worth[used] = worth[used - widths[item]] + duals[item];
                    lastItem[used] = item;
                }
            }
        }
        Map<Integer, Double> pattern = new TreeMap<>();
        for (int left = ROLL; worth[ROLL] > 1 + 1e-6 && worth[left] > 0; left -= widths[lastItem[left]]) {
            pattern.merge(lastItem[left], 1.0, Double::sum);
        }
        return pattern;
    }

    public static void main(String[] args) {
        CuttingStock stock = new CuttingStock(args.length > 0 ? Integer.parseInt(args[0]) : 150);
        LinearProgram lp = LinearProgram.of(stock.master());
        lp.solve();
        for (Map<Integer, Double> pattern = stock.price(lp); !pattern.isEmpty(); pattern = stock.price(lp)) {
            stock.patterns.add(pattern);
            lp.addColumn(1, pattern, 0, Double.POSITIVE_INFINITY);
            lp.solve();
        }
        System.out.printf(
                Locale.ROOT,
                "At least %.2f rolls, after %d columns and %d pivots%n",
                lp.objective(),
                lp.columnCount(),
                lp.iterations());

        Result plan = Solver.solve(
                stock.master(), Options.defaults().withAbsoluteGap(5).withWorkLimit(1));
        System.out.printf(
                Locale.ROOT, "A plan of %.0f rolls%n", plan.objective().orElseThrow());
    }
}
