package dev.afp.bench.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves a small LP exactly, by Terlaky's criss-cross method on a dictionary of whole numbers over one denominator
 * (Edmonds's pivoting). The variables are free, and every bound is a row with a slack that must not be negative.
 */
final class CrissCross {
    /** A point, as numerators over a positive denominator. */
    record Vertex(BigInteger[] numerators, BigInteger denominator) {
        /** With far more digits than any comparison here needs. */
        BigDecimal value(int column) {
            return new BigDecimal(numerators[column]).divide(new BigDecimal(denominator), new MathContext(80));
        }
    }

    /**
     * Without a vertex the LP is infeasible. If it is unbounded, the vertex is some feasible point.
     *
     * @param sensitivity the sum over the rows of each one's price times the sizes of its terms
     */
    record Answer(@Nullable Vertex vertex, boolean unbounded, double sensitivity) {}

    private final int width;

    /** Each line gives a basic variable in the nonbasic ones, with its constant last. The first is the objective. */
    private final List<BigInteger[]> lines = new ArrayList<>();

    /** Variables below the width are the free ones; the others are slacks. */
    private final List<Integer> basic = new ArrayList<>();

    private final List<BigInteger[]> original = new ArrayList<>();
    private final double costUnit;
    private final int[] nonbasic;
    private BigInteger denominator = BigInteger.ONE;

    private CrissCross(List<BigDecimal> costs, List<DecimalModel.Row> rows) {
        width = costs.size();
        nonbasic = IntStream.range(0, width).toArray();
        addLine(IntStream.range(0, width).boxed().collect(Collectors.toMap(j -> j, costs::get)), BigDecimal.ZERO, 1);
        costUnit = BigDecimal.ONE
                .movePointLeft(costs.stream().mapToInt(BigDecimal::scale).reduce(0, Math::max))
                .doubleValue();
        for (DecimalModel.Row row : rows) {
            addLine(row.terms(), row.lower(), 1);
            addLine(row.terms(), row.upper(), -1);
        }
    }

    static Answer minimise(List<BigDecimal> costs, List<DecimalModel.Row> rows) {
        return new CrissCross(costs, rows).solve();
    }

    private void addLine(Map<Integer, BigDecimal> terms, @Nullable BigDecimal side, int sign) {
        if (side == null) {
            return;
        }
        int scale = terms.values().stream().mapToInt(BigDecimal::scale).reduce(side.scale(), Math::max);
        BigDecimal factor = BigDecimal.valueOf(sign).movePointRight(Math.max(0, scale));
        BigInteger[] line = new BigInteger[width + 1];
        Arrays.setAll(
                line,
                j -> (j == width ? side.negate() : terms.getOrDefault(j, BigDecimal.ZERO))
                        .multiply(factor)
                        .toBigIntegerExact());
        basic.add(width + lines.size());
        lines.add(line);
        original.add(line.clone());
    }

    private Answer solve() {
        boolean unbounded = false;
        for (int j = 0; j < width; j++) {
            int column = j;
            int line = leastLine(i -> lines.get(i)[column].signum() != 0);
            if (line >= 0) {
                pivot(line, j);
            } else {
                unbounded |= lines.get(0)[j].signum() != 0;
            }
        }
        while (true) {
            int line = leastLine(i -> lines.get(i)[width].signum() < 0);
            int column = unbounded ? -1 : leastColumn(j -> lines.get(0)[j].signum() < 0);
            if (line < 0 && column < 0) {
                return new Answer(vertex(), unbounded, sensitivity(vertex()));
            }
            if (column < 0 || (line >= 0 && basic.get(line) < nonbasic[column])) {
                int entering = leastColumn(j -> lines.get(line)[j].signum() > 0);
                if (entering < 0) {
                    return new Answer(null, false, 0);
                }
                pivot(line, entering);
            } else {
                int leaving = leastLine(i -> lines.get(i)[column].signum() < 0);
                unbounded = leaving < 0;
                if (!unbounded) {
                    pivot(leaving, column);
                }
            }
        }
    }

    /** The line of the lowest slack that passes the test, or -1. */
    private int leastLine(IntPredicate test) {
        int least = -1;
        for (int i = 1; i < lines.size(); i++) {
            least = basic.get(i) >= width && (least < 0 || basic.get(i) < basic.get(least)) && test.test(i) ? i : least;
        }
        return least;
    }

    private int leastColumn(IntPredicate test) {
        int least = -1;
        for (int j = 0; j < width; j++) {
            least = nonbasic[j] >= width && (least < 0 || nonbasic[j] < nonbasic[least]) && test.test(j) ? j : least;
        }
        return least;
    }

    private void pivot(int line, int column) {
        BigInteger[] source = lines.get(line);
        BigInteger pivot = source[column];
        BigInteger divisor = pivot.signum() < 0 ? denominator.negate() : denominator;
        for (BigInteger[] other : lines) {
            BigInteger factor = other[column];
            for (int j = 0; j <= width && other != source; j++) {
                other[j] = j == column
                        ? factor.multiply(BigInteger.valueOf(pivot.signum()))
                        : other[j].multiply(pivot)
                                .subtract(factor.multiply(source[j]))
                                .divide(divisor);
            }
        }
        Arrays.setAll(source, j -> j == column ? divisor : pivot.signum() < 0 ? source[j] : source[j].negate());
        denominator = pivot.abs();
        nonbasic[column] = basic.set(line, nonbasic[column]);
    }

    private Vertex vertex() {
        BigInteger[] numerators = new BigInteger[width];
        Arrays.setAll(numerators, j -> basic.contains(j) ? lines.get(basic.indexOf(j))[width] : BigInteger.ZERO);
        return new Vertex(numerators, denominator);
    }

    private double sensitivity(Vertex vertex) {
        double sum = 0;
        for (int k = 0; k < width; k++) {
            double price = lines.get(0)[k].doubleValue() / denominator.doubleValue() * costUnit;
            for (int j = 0; j < width && nonbasic[k] >= width; j++) {
                double term = original.get(nonbasic[k] - width)[j].doubleValue() * vertex.numerators()[j].doubleValue();
                sum += Math.abs(price * term / denominator.doubleValue());
            }
        }
        return sum;
    }
}
