package dev.afp.lp.factor;

import dev.afp.sparse.Inlinable;
import dev.afp.sparse.LinePool;
import dev.afp.sparse.SparseVector;
import java.util.Arrays;

/**
 * Triangular solves on one work vector, which is indexed by pivot position. A solve is an ascending sweep followed by a
 * descending one.
 *
 * <p>While the result is sparse, a bitmap of the positions reached gives the next one to visit. Position order is a
 * topological order, so this does the job of the symbolic pass of a hyper-sparse solve (Hall and McKinnon, 2005) without
 * reading the factor twice. Once a sweep has done as much work as a plain scan of the remaining positions would take, it
 * finishes with that scan.
 */
final class Sweep {
    /** A block has 2^10 positions, and so 2^4 words of marks. */
    private static final int BLOCK = 10;

    private static final int BLOCK_WORDS = BLOCK - 6;

    final double[] x;

    /** The nonzero positions after an ascending sweep. */
    final int[] reached;

    int count;

    /** Entries and positions touched since the owner last reset it. */
    long work;

    private final long[] marks;

    /** False for a block without marks. On a large basis, reading all words would cost more than a sparse solve does. */
    private final boolean[] inUse;

    Sweep(int capacity) {
        x = new double[capacity];
        reached = new int[capacity + 1];
        inUse = new boolean[(capacity >> BLOCK) + 1];
        marks = new long[inUse.length << BLOCK_WORDS];
    }

    void mark(int position) {
        marks[position >> 6] |= 1L << position;
        inUse[position >> BLOCK] = true;
    }

    /** Drops the positions from {@code size} on, whose values are zero, from the list and the marks. */
    void forgetFrom(int size) {
        while (count > 0 && reached[count - 1] >= size) {
            count--;
        }
        marks[size >> 6] &= (1L << size) - 1;
        Arrays.fill(marks, (size >> 6) + 1, marks.length, 0);
    }

    /** Copies a vector in, permuted, and solves with a factor whose lines point to later positions. */
    void ascend(SparseVector source, int[] positionOf, LinePool lines, double[] inverse, int size) {
        int[] index = source.index;
        double[] value = source.value;
        count = 0;
        work += source.count;
        if (source.count > size >> 3) {
            for (int k = 0, n = source.count; k < n; k++) {
                x[positionOf[index[k]]] = value[index[k]];
            }
            ascendDense(lines, inverse, 0, size);
            return;
        }
        for (int k = 0, n = source.count; k < n; k++) {
            int position = positionOf[index[k]];
            x[position] = value[index[k]];
            mark(position);
        }
        int resume = ascendSparse(lines, inverse, size);
        if (resume < size) {
            Arrays.fill(marks, 0);
            ascendDense(lines, inverse, resume, size);
        }
    }

    /** Returns the position from which a plain scan has to go on. */
    private int ascendSparse(LinePool lines, double[] inverse, int size) {
        long[] bits = marks;
        int done = 0;
        int words = 0;
        for (int w = 0; w <= size >> 6; w = after(w), words++) {
            for (long word = bits[w]; word != 0; word = bits[w]) {
                int position = (w << 6) + Long.numberOfTrailingZeros(word);
                if (done > size - position + 32) {
                    work += done;
                    return position;
                }
                bits[w] = word & (word - 1);
                double v = x[position] * inverse[position];
                if (Math.abs(v) > Pivots.NOISE) {
                    x[position] = v;
                    reached[count++] = position;
                    done += subtractMarking(lines, position, v) + 4;
                } else {
                    x[position] = 0;
                }
            }
        }
        work += done + (words >> 1) + (size >> BLOCK) / 2;
        return size;
    }

    /** The next word that may have marks, once all up to this one are clear. */
    @Inlinable
    private int after(int word) {
        int block = word >> BLOCK_WORDS;
        if ((word + 1) >> BLOCK_WORDS == block) {
            return word + 1;
        }
        inUse[block] = false;
        while (block < inUse.length && !inUse[block]) {
            block++;
        }
        return block << BLOCK_WORDS;
    }

    /** The same downwards. */
    @Inlinable
    private int before(int word) {
        int block = word >> BLOCK_WORDS;
        if ((word - 1) >> BLOCK_WORDS == block) {
            return word - 1;
        }
        inUse[block] = false;
        while (block >= 0 && !inUse[block]) {
            block--;
        }
        return ((block + 1) << BLOCK_WORDS) - 1;
    }

    private void ascendDense(LinePool lines, double[] inverse, int from, int size) {
        double[] y = x;
        int found = count;
        int done = 0;
        for (int position = from; position < size; position++) {
            if (y[position] != 0) {
                double v = y[position] * inverse[position];
                if (Math.abs(v) > Pivots.NOISE) {
                    y[position] = v;
                    reached[found++] = position;
                    done += subtract(lines, position, v) + 3;
                } else {
                    y[position] = 0;
                }
            }
        }
        count = found;
        work += done + ((size - from) >> 1);
    }

    /**
     * Solves with a factor whose lines point to earlier positions, and moves the result to the empty vector
     * {@code target}. If {@code sparse}, every nonzero position is either in {@link #reached} or marked.
     */
    void descend(LinePool lines, double[] inverse, int size, int[] targetOf, SparseVector target, boolean sparse) {
        int resume = size - 1;
        if (sparse) {
            for (int k = 0; k < count; k++) {
                mark(reached[k]);
            }
            resume = descendSparse(lines, inverse, size, targetOf, target);
        }
        if (resume >= 0) {
            Arrays.fill(marks, 0);
            descendDense(lines, inverse, resume, targetOf, target);
        }
    }

    private int descendSparse(LinePool lines, double[] inverse, int size, int[] targetOf, SparseVector target) {
        long[] bits = marks;
        int done = 0;
        int words = 0;
        for (int w = size >> 6; w >= 0; w = before(w), words++) {
            for (long word = bits[w]; word != 0; word = bits[w]) {
                int position = (w << 6) + 63 - Long.numberOfLeadingZeros(word);
                if (done > position + 32) {
                    work += done;
                    return position;
                }
                bits[w] = word ^ (1L << position);
                double v = x[position] * inverse[position];
                x[position] = 0;
                if (Math.abs(v) > Pivots.NOISE) {
                    int i = targetOf[position];
                    target.value[i] = v;
                    target.index[target.count++] = i;
                    done += subtractMarking(lines, position, v) + 4;
                }
            }
        }
        work += done + (words >> 1) + (size >> BLOCK) / 2;
        return -1;
    }

    private void descendDense(LinePool lines, double[] inverse, int from, int[] targetOf, SparseVector target) {
        double[] y = x;
        double[] value = target.value;
        int[] index = target.index;
        int found = target.count;
        int done = 0;
        for (int position = from; position >= 0; position--) {
            if (y[position] != 0) {
                double v = y[position] * inverse[position];
                y[position] = 0;
                if (Math.abs(v) > Pivots.NOISE) {
                    int i = targetOf[position];
                    value[i] = v;
                    index[found++] = i;
                    done += subtract(lines, position, v) + 3;
                }
            }
        }
        target.count = found;
        work += done + (from >> 1);
    }

    /** Subtracts a multiple of a line, marks what it touches, and returns its length. */
    @Inlinable
    int subtractMarking(LinePool lines, int line, double factor) {
        int[] index = lines.index;
        double[] value = lines.value;
        int from = lines.start[line];
        int to = lines.end[line];
        for (int k = from; k < to; k++) {
            int i = index[k];
            x[i] -= factor * value[k];
            marks[i >> 6] |= 1L << i;
            inUse[i >> BLOCK] = true;
        }
        return to - from;
    }

    @Inlinable
    int subtract(LinePool lines, int line, double factor) {
        int[] index = lines.index;
        double[] value = lines.value;
        double[] y = x;
        int from = lines.start[line];
        int to = lines.end[line];
        for (int k = from; k < to; k++) {
            y[index[k]] -= factor * value[k];
        }
        return to - from;
    }

    /** Copies the nonzeros of the work vector, between its two sweeps, into line 0 of a pool. */
    void save(LinePool copy) {
        copy.clear();
        copy.open(0, count);
        int kept = 0;
        for (int k = 0; k < count; k++) {
            double v = x[reached[k]];
            copy.index[kept] = reached[k];
            copy.value[kept] = v;
            kept += v != 0 ? 1 : 0;
        }
        copy.end[0] = kept;
    }
}
