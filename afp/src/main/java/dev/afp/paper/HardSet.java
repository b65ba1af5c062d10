package dev.afp.paper;

import dev.afp.core.structure.Ranking;
import dev.afp.numerics.Tolerances;
import dev.afp.sparse.Rng;
import java.util.Arrays;

/** The infeasibility ranks, and the n_h hard variables that have the highest (the paper's Algorithms 4 and 5). */
final class HardSet {
    /** How an attempt with hard variables ended. */
    enum Ending {
        FIRST_STAGE_FAILED,
        SECOND_STAGE_FAILED,
        SOLVED
    }

    private final int[] byRank;
    private final double[] negatedRank;
    private final Rng random;
    private int size;

    HardSet(int[] integers, int columns, Rng random) {
        byRank = integers.clone();
        negatedRank = new double[columns];
        this.random = random;
    }

    int size() {
        return size;
    }

    int[] hard() {
        return sorted(0, size);
    }

    int[] easy() {
        return sorted(size, byRank.length);
    }

    private int[] sorted(int from, int to) {
        int[] columns = Arrays.copyOfRange(byRank, from, to);
        Arrays.sort(columns);
        return columns;
    }

    /** After the first failed run: the hard variables are those that it left fractional. */
    void begin(double[] relaxed) {
        size = rank(byRank, relaxed);
    }

    void update(Ending ending, int[] held, double[] relaxed) {
        rank(held, relaxed);
        if (ending == Ending.SECOND_STAGE_FAILED) {
            size = (int) Math.min(byRank.length, (6L * size + 4) / 5);
        } else {
            size = (int) Math.max(1, 4L * size / 5);
        }
    }

    /** Raises the rank of each fractional variable, and returns their number. Ties are broken at random. */
    private int rank(int[] held, double[] relaxed) {
        int fractional = 0;
        for (int j : held) {
            if (!Tolerances.isIntegral(relaxed[j])) {
                negatedRank[j]--;
                fractional++;
            }
        }
        random.shuffle(byRank);
        Ranking.sort(byRank, byRank.length, negatedRank);
        return fractional;
    }
}
