package dev.afp.lp;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An oracle for LPs with whole data: the textbook tableau with Bland's rule, in exact arithmetic. Entries are whole
 * numbers over one common denominator (Edmonds's pivoting). Every variable is a difference of two that are not negative,
 * and every bound is a row.
 */
final class ExactSimplex {
    private final List<BigInteger[]> rows = new ArrayList<>();
    private final int[] basic;
    private final int artificial;
    private final int side;
    private final BigInteger[] cost;
    private final BigInteger[] infeasibility;
    private BigInteger denominator = BigInteger.ONE;

    private ExactSimplex(DenseLp lp) {
        List<DenseLp.Row> all = new ArrayList<>(lp.rows);
        for (int j = 0; j < lp.columns(); j++) {
            double[] unit = new double[lp.columns()];
            unit[j] = 1;
            all.add(new DenseLp.Row(unit, lp.lower[j], lp.upper[j]));
        }
        artificial = 2 * lp.columns() + 2 * all.size();
        side = artificial + 1;
        for (DenseLp.Row row : all) {
            addAtMost(row.a(), 1, row.upper());
            addAtMost(row.a(), -1, -row.lower());
        }
        basic = IntStream.range(0, rows.size()).map(i -> 2 * lp.columns() + i).toArray();
        cost = line(lp.cost, 1);
        infeasibility = line(new double[0], 1);
        infeasibility[artificial] = BigInteger.ONE;
    }

    /** The optimum: +∞ if infeasible and −∞ if unbounded. */
    static double optimum(DenseLp lp) {
        ExactSimplex simplex = new ExactSimplex(lp);
        if (!simplex.becomeFeasible()) {
            return Double.POSITIVE_INFINITY;
        }
        return simplex.minimise(simplex.cost, simplex.artificial)
                ? -simplex.cost[simplex.side].doubleValue() / simplex.denominator.doubleValue()
                : Double.NEGATIVE_INFINITY;
    }

    private BigInteger[] line(double[] a, int sign) {
        BigInteger[] line = new BigInteger[side + 1];
        Arrays.fill(line, BigInteger.ZERO);
        for (int j = 0; j < a.length; j++) {
            line[2 * j] = BigInteger.valueOf(sign * (long) a[j]);
            line[2 * j + 1] = line[2 * j].negate();
        }
        return line;
    }

    private void addAtMost(double[] a, int sign, double limit) {
        if (Double.isFinite(limit)) {
            BigInteger[] line = line(a, sign);
            line[2 * a.length + rows.size()] = BigInteger.ONE;
            line[artificial] = BigInteger.ONE.negate();
            line[side] = BigInteger.valueOf((long) limit);
            rows.add(line);
        }
    }

    private boolean becomeFeasible() {
        int worst = IntStream.range(0, rows.size())
                .boxed()
                .min(Comparator.comparing(i -> rows.get(i)[side]))
                .orElse(-1);
        if (worst < 0 || rows.get(worst)[side].signum() >= 0) {
            return true;
        }
        pivot(worst, artificial);
        minimise(infeasibility, side);
        for (int i = 0; i < basic.length; i++) {
            BigInteger[] row = rows.get(i);
            if (basic[i] == artificial && row[side].signum() == 0) {
                pivot(
                        i,
                        IntStream.range(0, artificial)
                                .filter(j -> row[j].signum() != 0)
                                .findFirst()
                                .orElseThrow());
            }
        }
        return infeasibility[side].signum() == 0;
    }

    /** Returns false if there is no minimum. */
    private boolean minimise(BigInteger[] objective, int columns) {
        while (true) {
            int entering = IntStream.range(0, columns)
                    .filter(j -> objective[j].signum() < 0)
                    .findFirst()
                    .orElse(-1);
            if (entering < 0) {
                return true;
            }
            Comparator<Integer> byRatio = (i, k) -> rows.get(i)[side]
                    .multiply(rows.get(k)[entering])
                    .compareTo(rows.get(k)[side].multiply(rows.get(i)[entering]));
            Optional<Integer> leaving = IntStream.range(0, rows.size())
                    .filter(i -> rows.get(i)[entering].signum() > 0)
                    .boxed()
                    .min(byRatio.thenComparing(i -> basic[i]));
            if (leaving.isEmpty()) {
                return false;
            }
            pivot(leaving.get(), entering);
        }
    }

    private void pivot(int row, int column) {
        BigInteger[] source = rows.get(row);
        if (source[column].signum() < 0) {
            Arrays.setAll(source, j -> source[j].negate());
        }
        Stream.concat(rows.stream(), Stream.of(cost, infeasibility))
                .filter(line -> line != source)
                .forEach(line -> {
                    BigInteger factor = line[column];
                    Arrays.setAll(
                            line,
                            j -> line[j].multiply(source[column])
                                    .subtract(factor.multiply(source[j]))
                                    .divide(denominator));
                });
        denominator = source[column];
        basic[row] = column;
    }
}
