package dev.afp.lp.factor;

import dev.afp.sparse.Inlinable;
import dev.afp.sparse.LinePool;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * The row etas of the updates. The t-th moves a retired position to {@code size + t}, and adds multiples of others to it.
 *
 * <p>A forward solve by rows reads all of them, however sparse its vector. So the entries are also chained by position, and a
 * sparse vector follows only the chains of its nonzeros. The chains are built when a solve first needs them.
 */
final class RowEtas {
    /** An entry of a chain costs so many times one of a row. */
    private static final int CHAIN_COST = 3;

    /** Chains are tried only if the rows have so many entries for each nonzero of the vector. */
    private static final long SPARSE = 12;

    /** The weight of the latest solve in {@link #chainShare}, and by how much that fades while it keeps the chains unused. */
    private static final double NEWS = 0.1;

    private static final double DOUBT = 0.998;

    private final int size;
    private final Sweep sweep;

    /** Each line begins with its retired position. Lines lie one after another, without gaps. */
    private final LinePool lines;

    /** For each position its latest entry, and for each entry the one before; plus one, so that zero ends a chain. */
    private int[] latest = IntArrays.EMPTY_ARRAY;

    private int[] earlier = IntArrays.EMPTY_ARRAY;
    private int[] lineOf = IntArrays.EMPTY_ARRAY;
    private int count;
    private int chained;

    /** The lines that a solve by chains has reached, as bits. */
    private final long[] due;

    /** What solves by chains have lately cost, beside solves by rows. */
    private double chainShare;

    RowEtas(int size, int most, Sweep sweep) {
        this.size = size;
        this.sweep = sweep;
        lines = new LinePool(most);
        due = new long[(most >> 6) + 1];
    }

    private int entries(int lineCount) {
        return lineCount == 0 ? 0 : lines.end[lineCount - 1];
    }

    /** With e = U⁻ᵀ·unit(retired), adding e[j]/e[retired] times each row j to the retired row leaves only its diagonal. */
    void append(int retired, LinePool e, double diagonal) {
        lines.truncate(entries(count));
        lines.open(count, e.end[0] + 1);
        lines.append(count, retired, -1);
        for (int k = 0, end = e.end[0]; k < end; k++) {
            if (e.index[k] != retired) {
                lines.append(count, e.index[k], -e.value[k] * diagonal);
            }
        }
        count++;
    }

    int retired(int line) {
        return lines.index[lines.start[line]];
    }

    /** Drops all but the first lines. */
    void keep(int kept) {
        for (int k = entries(chained) - 1; k >= entries(kept); k--) {
            latest[lines.index[k]] = earlier[k];
        }
        chained = Math.min(chained, kept);
        count = kept;
    }

    /** Applies them to the sweep's vector, and returns the work. Retired positions have a zero {@code inverse}. */
    long forward(double[] inverse) {
        long byRows = entries(count) + 2L * count;
        boolean sparse = sweep.count <= size >> 3 && SPARSE * sweep.count <= byRows;
        if (!sparse || chainShare > 1) {
            chainShare *= sparse ? DOUBT : 1;
            forwardByRows();
            return byRows;
        }
        long chaining = chain();
        long byChains = CHAIN_COST * forwardByChains(inverse);
        chainShare += NEWS * ((double) byChains / (byRows + 1) - chainShare);
        return chaining + byChains;
    }

    private void forwardByRows() {
        double[] x = sweep.x;
        int[] index = lines.index;
        double[] value = lines.value;
        for (int t = 0; t < count; t++) {
            double sum = 0;
            for (int k = lines.start[t], end = lines.end[t]; k < end; k++) {
                sum -= value[k] * x[index[k]];
            }
            x[retired(t)] = 0;
            if (Math.abs(sum) > Pivots.NOISE) {
                x[size + t] = sum;
                sweep.reached[sweep.count++] = size + t;
            }
        }
    }

    private long chain() {
        int from = entries(chained);
        if (earlier.length < entries(count)) {
            latest = IntArrays.ensureCapacity(latest, sweep.x.length);
            earlier = Arrays.copyOf(earlier, lines.index.length);
            lineOf = Arrays.copyOf(lineOf, earlier.length);
        }
        for (; chained < count; chained++) {
            for (int k = lines.start[chained], end = lines.end[chained]; k < end; k++) {
                earlier[k] = latest[lines.index[k]];
                latest[lines.index[k]] = k + 1;
                lineOf[k] = chained;
            }
        }
        return 2L * (entries(count) - from);
    }

    private long forwardByChains(double[] inverse) {
        double[] x = sweep.x;
        long steps = 0;
        for (int k = 0, end = sweep.count; k < end; k++) {
            steps += follow(sweep.reached[k], inverse);
        }
        for (int w = 0; w <= count >> 6; w++) {
            for (long word = due[w]; word != 0; word = due[w]) {
                int position = size + (w << 6) + Long.numberOfTrailingZeros(word);
                due[w] = word & (word - 1);
                if (Math.abs(x[position]) > Pivots.NOISE) {
                    sweep.reached[sweep.count++] = position;
                    steps += follow(position, inverse);
                } else {
                    x[position] = 0;
                }
            }
        }
        return steps;
    }

    @Inlinable
    private int follow(int position, double[] inverse) {
        double[] x = sweep.x;
        double v = x[position];
        int steps = 1;
        for (int k = latest[position] - 1; k >= 0; k = earlier[k] - 1) {
            int t = lineOf[k];
            x[size + t] -= lines.value[k] * v;
            due[t >> 6] |= 1L << t;
            steps++;
        }
        x[position] = inverse[position] == 0 ? 0 : v;
        return steps;
    }

    /** Applies their transposes, and returns the work. If {@code sparse}, the positions that they reach are marked. */
    long backward(boolean sparse) {
        double[] x = sweep.x;
        long work = count;
        for (int t = count - 1; t >= 0; t--) {
            double v = x[size + t];
            if (v != 0) {
                x[size + t] = 0;
                work += 2 + (sparse ? sweep.subtractMarking(lines, t, v) : sweep.subtract(lines, t, v));
            }
        }
        return work;
    }
}
