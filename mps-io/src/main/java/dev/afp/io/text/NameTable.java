package dev.afp.io.text;

import dev.afp.sparse.Rng;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;

/** Numbers names in the order of their arrival, and finds them by their characters without making a string. */
public final class NameTable {
    private final IntArrayList start = IntArrayList.of(0);

    /** Open addressing; an entry holds the hash in its upper half and the number plus one in its lower. */
    private long[] table = new long[64];

    private char[] text = new char[256];

    public int size() {
        return start.size() - 1;
    }

    /** The name's number, or -1. */
    public int find(char[] chars, int from, int to) {
        int hash = hash(chars, from, to);
        int mask = table.length - 1;
        for (int at = hash & mask; table[at] != 0; at = (at + 1) & mask) {
            if ((int) (table[at] >>> 32) == hash && matches((int) table[at] - 1, chars, from, to)) {
                return (int) table[at] - 1;
            }
        }
        return -1;
    }

    public int find(String name) {
        char[] chars = name.toCharArray();
        return find(chars, 0, chars.length);
    }

    public boolean matches(int number, char[] chars, int from, int to) {
        return Arrays.equals(text, start.getInt(number), start.getInt(number + 1), chars, from, to);
    }

    /** Adds a name that is not there yet, and returns its number. */
    public int add(char[] chars, int from, int to) {
        int used = start.getInt(size());
        if (used + to - from > Limits.ALL_NAMES_CHARS) {
            throw new BadInput("the names take more than the limit of " + (Limits.ALL_NAMES_CHARS >> 20) + " MiB");
        }
        if (used + to - from > text.length) {
            text = Arrays.copyOf(text, used + (used >> 1) + to - from);
        }
        System.arraycopy(chars, from, text, used, to - from);
        start.add(used + to - from);
        if (2 * size() > table.length) {
            long[] old = table;
            table = new long[2 * old.length];
            for (long entry : old) {
                if (entry != 0) {
                    insert(entry);
                }
            }
        }
        insert(((long) hash(chars, from, to) << 32) | size());
        return size() - 1;
    }

    /** Adds the name, with a number appended if it is taken. */
    public int addUnique(String wanted) {
        String name = wanted;
        for (int k = size(); find(name) >= 0; k++) {
            name = wanted + "_" + k;
        }
        char[] chars = name.toCharArray();
        return add(chars, 0, chars.length);
    }

    private void insert(long entry) {
        int mask = table.length - 1;
        int at = (int) (entry >>> 32) & mask;
        while (table[at] != 0) {
            at = (at + 1) & mask;
        }
        table[at] = entry;
    }

    private static int hash(char[] chars, int from, int to) {
        long hash = 0;
        for (int at = from; at < to; at++) {
            hash = (hash ^ chars[at]) * 0x9E3779B97F4A7C15L + 1;
        }
        return (int) Rng.mix(hash);
    }

    public String name(int number) {
        return Lines.text(text, start.getInt(number), start.getInt(number + 1));
    }

    /** A view of the names. */
    public List<String> names() {
        return new AbstractList<>() {
            @Override
            public String get(int number) {
                return name(number);
            }

            @Override
            public int size() {
                return NameTable.this.size();
            }
        };
    }
}
