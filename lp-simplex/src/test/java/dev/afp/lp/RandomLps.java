package dev.afp.lp;

import static dev.afp.lp.DenseLp.NONE;

import java.util.Random;
import java.util.stream.IntStream;

/** LPs with small whole data, so that ties, degenerate vertices and dependent rows are common. */
final class RandomLps {
    private RandomLps() {}

    /** An LP and its optimum. */
    record Planted(DenseLp lp, double optimum) {}

    /** Optimal, infeasible or unbounded. */
    static DenseLp any(Random random, int size) {
        DenseLp lp = planted(random, size).lp();
        for (int j = 0; j < lp.columns(); j++) {
            lp.cost[j] += random.nextInt(3) == 0 ? random.nextInt(-4, 5) : 0;
        }
        for (int i = 0; i < lp.rows.size(); i++) {
            DenseLp.Row row = lp.rows.get(i);
            int shift = random.nextInt(lp.rows.size() + 1) == 0 ? random.nextInt(-9, 10) : 0;
            lp.rows.set(i, new DenseLp.Row(row.a(), row.lower() + shift, row.upper() + shift));
        }
        return lp;
    }

    /** Chooses a point and duals first, then sides and costs that make them optimal. */
    static Planted planted(Random random, int size) {
        DenseLp lp = new DenseLp(random.nextInt(size + 1));
        double[] x = random.ints(lp.columns(), -3, 4).asDoubleStream().toArray();
        for (int j = 0; j < x.length; j++) {
            double[] bounds = around(x[j], random);
            lp.lower[j] = bounds[0];
            lp.upper[j] = bounds[1];
            lp.cost[j] = multiplier(x[j], bounds, random);
        }
        double density = random.nextBoolean() ? 0.6 : 3.0 / (x.length + 1);
        for (int i = random.nextInt(size + 1); i > 0; i--) {
            double[] a = coefficients(lp, density, random);
            double activity = new DenseLp.Row(a, 0, 0).dot(x);
            double[] sides = around(activity, random);
            lp.rows.add(new DenseLp.Row(a, sides[0], sides[1]));
            double dual = multiplier(activity, sides, random);
            for (int j = 0; j < a.length; j++) {
                lp.cost[j] += dual * a[j];
            }
        }
        return new Planted(lp, lp.objective().dot(x));
    }

    /** One row in eight is the sum of two earlier ones. */
    static double[] coefficients(DenseLp lp, double density, Random random) {
        if (lp.rows.size() > 1 && random.nextInt(8) == 0) {
            double[] first = lp.rows.get(random.nextInt(lp.rows.size())).a();
            double[] second = lp.rows.get(random.nextInt(lp.rows.size())).a();
            return IntStream.range(0, lp.columns())
                    .mapToDouble(j -> first[j] + second[j])
                    .toArray();
        }
        return random.doubles(lp.columns())
                .map(draw -> draw < density ? random.nextInt(-5, 6) : 0)
                .toArray();
    }

    /** Each end is at the value, a little beyond it, or missing. */
    static double[] around(double value, Random random) {
        double[] room = {0, 0, 1, 4, NONE, NONE};
        return new double[] {value - room[random.nextInt(room.length)], value + room[random.nextInt(room.length)]};
    }

    private static double multiplier(double value, double[] ends, Random random) {
        return (value == ends[0] ? random.nextInt(4) : 0) - (value == ends[1] ? random.nextInt(4) : 0);
    }

    /** The same LP in other units: powers of two up to 2^bits on each row and column, which is exact. */
    static DenseLp rescaled(DenseLp lp, Random random, int bits) {
        DenseLp scaled = new DenseLp(lp.columns());
        double[] unit = random.ints(lp.columns(), -bits, bits + 1)
                .mapToDouble(e -> Math.scalb(1.0, e))
                .toArray();
        for (int j = 0; j < unit.length; j++) {
            scaled.cost[j] = lp.cost[j] * unit[j];
            scaled.lower[j] = lp.lower[j] / unit[j];
            scaled.upper[j] = lp.upper[j] / unit[j];
        }
        for (DenseLp.Row row : lp.rows) {
            double factor = Math.scalb(1.0, random.nextInt(-bits, bits + 1));
            double[] a = IntStream.range(0, unit.length)
                    .mapToDouble(j -> row.a()[j] * unit[j] * factor)
                    .toArray();
            scaled.rows.add(new DenseLp.Row(a, row.lower() * factor, row.upper() * factor));
        }
        return scaled;
    }
}
