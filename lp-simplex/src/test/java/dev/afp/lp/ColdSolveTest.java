package dev.afp.lp;

import static dev.afp.lp.Certificates.assertSame;
import static dev.afp.lp.Certificates.optimum;
import static dev.afp.lp.DenseLp.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

class ColdSolveTest {
    @Property(seed = "1")
    void everyVerdictHasAProof(@ForAll Random random) {
        DenseLp lp = RandomLps.any(random, 25);
        double optimum = optimum(lp);
        Statistics.label("verdict")
                .collect(Double.isFinite(optimum) ? "optimal" : optimum > 0 ? "infeasible" : "unbounded")
                .coverage(seen -> Stream.of("optimal", "infeasible", "unbounded")
                        .forEach(kind -> seen.check(kind).percentage(share -> share > 5)));
        report(
                "a free column",
                IntStream.range(0, lp.columns()).anyMatch(j -> lp.lower[j] == -NONE && lp.upper[j] == NONE));
        report("a fixed column", IntStream.range(0, lp.columns()).anyMatch(j -> lp.lower[j] == lp.upper[j]));
        report(
                "a ranged row",
                lp.rows.stream().anyMatch(row -> row.lower() < row.upper() && row.upper() - row.lower() < NONE));
        report(
                "an empty row",
                lp.rows.stream().anyMatch(row -> Arrays.stream(row.a()).allMatch(a -> a == 0)));
        report(
                "more equations than columns",
                lp.rows.stream().filter(row -> row.lower() == row.upper()).count() > lp.columns());
        report("no rows or no columns", lp.rows.isEmpty() || lp.columns() == 0);
    }

    private static void report(String trait, boolean holds) {
        Statistics.label(trait).collect(holds).coverage(seen -> seen.check(true).percentage(share -> share > 2));
    }

    @Property(seed = "2")
    void agreesWithExactArithmetic(@ForAll Random random) {
        DenseLp lp = RandomLps.any(random, 6);
        assertSame(optimum(lp), ExactSimplex.optimum(lp));
    }

    @Property(seed = "3")
    void reachesAPlantedOptimum(@ForAll Random random) {
        RandomLps.Planted planted = RandomLps.planted(random, 60);
        assertSame(optimum(planted.lp()), planted.optimum());
    }

    @Property(seed = "4")
    void badUnitsChangeNothing(@ForAll Random random) {
        DenseLp lp = RandomLps.any(random, 15);
        assertSame(optimum(RandomLps.rescaled(lp, random, 8)), optimum(lp));
    }

    @Property(seed = "5")
    void orderAndRepeatedRowsChangeNothing(@ForAll Random random) {
        DenseLp lp = RandomLps.any(random, 20);
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, lp.columns()).boxed().toList());
        Collections.shuffle(order, random);
        DenseLp other = new DenseLp(lp.columns());
        Arrays.setAll(other.cost, j -> lp.cost[order.get(j)]);
        Arrays.setAll(other.lower, j -> lp.lower[order.get(j)]);
        Arrays.setAll(other.upper, j -> lp.upper[order.get(j)]);
        for (DenseLp.Row row : lp.rows) {
            double[] a = order.stream().mapToDouble(j -> row.a()[j]).toArray();
            other.rows.addAll(Collections.nCopies(1 + random.nextInt(2), new DenseLp.Row(a, row.lower(), row.upper())));
        }
        Collections.shuffle(other.rows, random);
        assertSame(optimum(other), optimum(lp));
    }

    @Property(seed = "6")
    void theDualHasTheSameOptimum(@ForAll Random random) {
        RandomLps.Planted planted = RandomLps.planted(random, 15);
        assertSame(-optimum(negatedDual(planted.lp())), planted.optimum());
    }

    /** A multiplier for each finite side and bound, and an equation for each column. */
    private static DenseLp negatedDual(DenseLp lp) {
        List<DenseLp.Row> rows = new ArrayList<>(lp.rows);
        for (int j = 0; j < lp.columns(); j++) {
            double[] unit = new double[lp.columns()];
            unit[j] = 1;
            rows.add(new DenseLp.Row(unit, lp.lower[j], lp.upper[j]));
        }
        DenseLp dual = new DenseLp(2 * rows.size());
        for (int k = 0; k < dual.columns(); k++) {
            double side = k % 2 == 0 ? rows.get(k / 2).lower() : rows.get(k / 2).upper();
            if (Double.isFinite(side)) {
                dual.cost[k] = -side;
                dual.lower[k] = k % 2 == 0 ? 0 : -NONE;
                dual.upper[k] = k % 2 == 0 ? NONE : 0;
            }
        }
        IntStream.range(0, lp.columns())
                .forEach(j -> dual.rows.add(new DenseLp.Row(
                        IntStream.range(0, dual.columns())
                                .mapToDouble(k -> rows.get(k / 2).a()[j])
                                .toArray(),
                        lp.cost[j],
                        lp.cost[j])));
        return dual;
    }
}
