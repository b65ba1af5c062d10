package dev.afp.core.structure;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;

/** Sorts indices by a key. One comparator class serves all callers, since linking a lambda costs start-up time. */
public final class Ranking implements IntComparator {
    private final double[] key;

    private Ranking(double[] key) {
        this.key = key;
    }

    /** Sorts the first {@code count} items by ascending {@code key[item]}; equal keys keep their order. */
    public static void sort(int[] items, int count, double[] key) {
        IntArrays.mergeSort(items, 0, count, new Ranking(key));
    }

    @Override
    public int compare(int a, int b) {
        return key[a] < key[b] ? -1 : key[a] > key[b] ? 1 : 0;
    }
}
