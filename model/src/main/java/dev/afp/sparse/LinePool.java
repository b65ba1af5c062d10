package dev.afp.sparse;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/** Sparse lines in one pair of arrays. A line that outgrows its room moves to the end. */
public final class LinePool {
    private static final int FIRST_ROOM = 64;

    public final int[] start;
    public final int[] end;
    private final int[] limit;
    public int[] index = new int[FIRST_ROOM];
    public double[] value;
    private int used;

    public LinePool(int lines) {
        this(lines, new double[FIRST_ROOM]);
    }

    /** Lines of indices alone. */
    public static LinePool pattern(int lines) {
        return new LinePool(lines, DoubleArrays.EMPTY_ARRAY);
    }

    /** The lines of a matrix, none with room to spare. Its entries are shared until the first line moves. */
    public static LinePool of(SparseMatrix matrix) {
        LinePool pool = new LinePool(matrix.lines(), matrix.value);
        System.arraycopy(matrix.start, 0, pool.start, 0, matrix.lines());
        System.arraycopy(matrix.start, 1, pool.end, 0, matrix.lines());
        System.arraycopy(matrix.start, 1, pool.limit, 0, matrix.lines());
        pool.index = matrix.index;
        pool.value = matrix.value.length == 0 ? new double[Math.max(1, matrix.index.length)] : matrix.value;
        pool.used = matrix.index.length;
        return pool;
    }

    private LinePool(int lines, double[] value) {
        this.value = value;
        start = new int[lines];
        end = new int[lines];
        limit = new int[lines];
    }

    public void clear() {
        used = 0;
    }

    /** Frees the entries. No line may be read until it is opened again. */
    public void release() {
        index = new int[FIRST_ROOM];
        value = new double[FIRST_ROOM];
        used = 0;
    }

    /** Gives up the room from this place on, which no line may still use. */
    public void truncate(int place) {
        used = place;
    }

    /** Makes the line empty, with room for the given number of entries. */
    public void open(int line, int room) {
        start[line] = used;
        end[line] = used;
        used += room;
        limit[line] = used;
        reserve(used);
    }

    private void reserve(int entries) {
        if (entries > index.length) {
            index = IntArrays.ensureCapacity(index, entries + (entries >> 2));
            value = value.length == 0 ? value : DoubleArrays.ensureCapacity(value, index.length);
        }
    }

    /** Replaces all lines by the given entries, leaving {@code spare} room in each. */
    public void fill(int lines, int[] lineOf, int[] indexOf, double[] valueOf, int count, int spare) {
        Arrays.fill(limit, 0, lines, spare);
        for (int k = 0; k < count; k++) {
            limit[lineOf[k]]++;
        }
        used = 0;
        reserve(count + spare * lines);
        for (int line = 0; line < lines; line++) {
            open(line, limit[line]);
        }
        for (int k = 0; k < count; k++) {
            int at = end[lineOf[k]]++;
            index[at] = indexOf[k];
            value[at] = valueOf[k];
        }
    }

    public int lines() {
        return start.length;
    }

    @Inlinable
    public double dot(int line, double[] dense) {
        double sum = 0;
        for (int k = start[line], last = end[line]; k < last; k++) {
            sum += value[k] * dense[index[k]];
        }
        return sum;
    }

    /** Adds a multiple of one line to a dense vector. */
    @Inlinable
    public void addTo(double[] dense, int line, double factor) {
        for (int k = start[line], last = end[line]; k < last; k++) {
            dense[index[k]] += factor * value[k];
        }
    }

    public int length(int line) {
        return end[line] - start[line];
    }

    public void append(int line, int entryIndex, double entryValue) {
        if (end[line] == limit[line]) {
            move(line);
        }
        int at = end[line]++;
        index[at] = entryIndex;
        value[at] = entryValue;
    }

    /** For a {@linkplain #pattern pattern}. */
    public void append(int line, int entryIndex) {
        if (end[line] == limit[line]) {
            move(line);
        }
        index[end[line]++] = entryIndex;
    }

    private void move(int line) {
        int from = start[line];
        int length = length(line);
        open(line, 2 * length + 4);
        System.arraycopy(index, from, index, start[line], length);
        if (value.length > 0) {
            System.arraycopy(value, from, value, start[line], length);
        }
        end[line] += length;
    }

    /** Where an index that the line is known to hold is stored. */
    public int find(int line, int entryIndex) {
        int at = start[line];
        while (index[at] != entryIndex) {
            at++;
        }
        return at;
    }

    /** Takes an index out of a {@linkplain #pattern pattern}'s line that is known to hold it. */
    public void remove(int line, int entryIndex) {
        int at = find(line, entryIndex);
        index[at] = index[--end[line]];
    }

    public void removeAt(int line, int at) {
        int last = --end[line];
        index[at] = index[last];
        value[at] = value[last];
    }
}
