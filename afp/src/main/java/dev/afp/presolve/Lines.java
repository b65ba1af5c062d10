package dev.afp.presolve;

import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/** The entries of each row, or of each column, as lists of entry numbers from which one is removed in constant time. */
final class Lines {
    final int[][] entries;
    final int[] size;

    /** The line that each entry is in. */
    int[] owner;

    private int[] place;

    Lines(SparseMatrix shape) {
        entries = new int[shape.lines()][];
        size = new int[shape.lines()];
        Arrays.fill(entries, IntArrays.EMPTY_ARRAY);
        owner = new int[16];
        place = new int[16];
    }

    void reserve(int line, int room) {
        entries[line] = new int[room];
    }

    void add(int line, int entry) {
        if (entry >= owner.length) {
            owner = IntArrays.grow(owner, entry + 1);
            place = IntArrays.ensureCapacity(place, owner.length);
        }
        if (size[line] == entries[line].length) {
            entries[line] = Arrays.copyOf(entries[line], 2 * size[line] + 4);
        }
        owner[entry] = line;
        place[entry] = size[line];
        entries[line][size[line]++] = entry;
    }

    /** The line's last entry takes the place, so a loop that removes entries must run backwards. */
    void remove(int entry) {
        int line = owner[entry];
        int last = entries[line][--size[line]];
        entries[line][place[entry]] = last;
        place[last] = place[entry];
    }
}
