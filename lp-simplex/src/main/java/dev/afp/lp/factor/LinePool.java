package dev.afp.lp.factor;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/** Sparse lines in one pair of arrays. A line that outgrows its room moves to the end. */
final class LinePool {
    private static final int FIRST_ROOM = 64;

    final int[] start;
    final int[] end;
    private final int[] limit;
    int[] index = new int[FIRST_ROOM];
    double[] value;
    private int used;

    LinePool(int lines) {
        this(lines, new double[FIRST_ROOM]);
    }

    /** Lines of indices alone. */
    static LinePool pattern(int lines) {
        return new LinePool(lines, DoubleArrays.EMPTY_ARRAY);
    }

    private LinePool(int lines, double[] value) {
        this.value = value;
        start = new int[lines];
        end = new int[lines];
        limit = new int[lines];
    }

    void clear() {
        used = 0;
    }

    /** Frees the entries. No line may be read until it is opened again. */
    void release() {
        index = new int[FIRST_ROOM];
        value = new double[FIRST_ROOM];
        used = 0;
    }

    /** Gives up the room from this place on, which no line may still use. */
    void truncate(int place) {
        used = place;
    }

    /** Makes the line empty, with room for the given number of entries. */
    void open(int line, int room) {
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
    void fill(int lines, int[] lineOf, int[] indexOf, double[] valueOf, int count, int spare) {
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

    int length(int line) {
        return end[line] - start[line];
    }

    void append(int line, int entryIndex, double entryValue) {
        if (end[line] == limit[line]) {
            move(line);
        }
        int at = end[line]++;
        index[at] = entryIndex;
        value[at] = entryValue;
    }

    /** For a {@linkplain #pattern pattern}. */
    void append(int line, int entryIndex) {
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
    int find(int line, int entryIndex) {
        int at = start[line];
        while (index[at] != entryIndex) {
            at++;
        }
        return at;
    }

    /** Takes an index out of a {@linkplain #pattern pattern}'s line that is known to hold it. */
    void remove(int line, int entryIndex) {
        int at = find(line, entryIndex);
        index[at] = index[--end[line]];
    }

    void removeAt(int line, int at) {
        int last = --end[line];
        index[at] = index[last];
        value[at] = value[last];
    }
}
