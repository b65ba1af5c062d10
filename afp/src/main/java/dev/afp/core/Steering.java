package dev.afp.core;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What the user adds to the search on the whole problem. Sub-MIPs do without.
 *
 * @param proofWeight the factor on the share of the root and the tree, once there is a solution
 * @param priorities for each column, its rank in branching, the highest first; empty if all are equal
 * @param keys for each column, a number by which the {@code carryover} knows it in other problems; empty without one
 * @param inbox points that are handed in meanwhile
 */
public record Steering(
        double proofWeight,
        int[] priorities,
        long[] keys,
        @Nullable Carryover carryover,
        @Nullable Inbox inbox) {
    public static final Steering NONE = new Steering(1, new int[0], new long[0], null, null);

    /** Points from outside the search, on the unreduced problem. */
    public interface Inbox {
        /** Gives each point that waits now to a method that tries it. NaN stands for no value. */
        void serve(Function<double[], StartUse> trial);
    }

    /** For a problem that is made of some of the columns. */
    Steering select(int[] columns) {
        return new Steering(
                proofWeight,
                priorities.length == 0
                        ? priorities
                        : Arrays.stream(columns).map(j -> priorities[j]).toArray(),
                keys.length == 0
                        ? keys
                        : Arrays.stream(columns).mapToLong(j -> keys[j]).toArray(),
                carryover,
                inbox);
    }

    /** Moves the candidates of the highest priority to the front, and returns their number. */
    public int favour(int[] candidates, int count) {
        if (priorities.length == 0) {
            return count;
        }
        int highest = Arrays.stream(candidates, 0, count)
                .map(j -> priorities[j])
                .max()
                .orElse(0);
        int favoured = 0;
        for (int k = 0; k < count; k++) {
            if (priorities[candidates[k]] == highest) {
                IntArrays.swap(candidates, k, favoured++);
            }
        }
        return favoured;
    }
}
