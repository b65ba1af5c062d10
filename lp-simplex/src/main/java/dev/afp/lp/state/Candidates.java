package dev.afp.lp.state;

import dev.afp.sparse.Budget;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;

/**
 * Pricing: finds the largest {@code violation / weight}. While pivots are sparse it looks only at a short list, which
 * holds every candidate whose merit is above a cutoff; while they are dense, keeping the list would cost more than a
 * scan of everything.
 */
public final class Candidates {
    private static final int SHORT_LIST = 64;

    /** Squared infeasibilities; zero where there is none. */
    public final double[] violation;

    public final double[] weight;
    private final Budget budget;
    private final int[] list;
    private final boolean[] listed;
    private final double[] sample = new double[SHORT_LIST];
    private int count;
    private int countAtRebuild;
    private double cutoff;
    private boolean listValid;
    private int sparseStreak;

    public Candidates(int size, Budget budget) {
        this.budget = budget;
        violation = new double[size];
        weight = new double[size];
        list = new int[size];
        listed = new boolean[size];
        Arrays.fill(weight, 1);
    }

    /** To be called when every violation has been recomputed. */
    public void allChanged() {
        listValid = false;
    }

    /** To be called when the violations or weights of these entries have changed. */
    public void changed(int[] entries, int size) {
        if (size > violation.length >> 3) {
            listValid = false;
            sparseStreak = 0;
        } else if (listValid) {
            for (int k = 0; k < size; k++) {
                changed(entries[k]);
            }
        }
    }

    public void changed(int i) {
        if (violation[i] > cutoff * weight[i] && !listed[i]) {
            listed[i] = true;
            list[count++] = i;
        }
    }

    /** The best candidate, or -1 if nothing is violated. */
    public int best() {
        if (++sparseStreak < 3) {
            return scanAll();
        }
        sparseStreak = 3;
        if (listValid && count <= 4 * countAtRebuild + 8 * SHORT_LIST) {
            int best = scanList();
            if (best >= 0 || cutoff == 0) {
                return best;
            }
        }
        rebuild();
        return scanList();
    }

    private int scanAll() {
        int best = -1;
        double merit = 0;
        for (int i = 0; i < violation.length; i++) {
            if (violation[i] > merit * weight[i]) {
                merit = violation[i] / weight[i];
                best = i;
            }
        }
        budget.charge(violation.length >> 1);
        return best;
    }

    private int scanList() {
        int best = -1;
        double merit = 0;
        int kept = 0;
        for (int k = 0; k < count; k++) {
            int i = list[k];
            if (violation[i] > cutoff * weight[i]) {
                list[kept++] = i;
                if (violation[i] > merit * weight[i]) {
                    merit = violation[i] / weight[i];
                    best = i;
                }
            } else {
                listed[i] = false;
            }
        }
        budget.charge(count);
        count = kept;
        return best;
    }

    private void rebuild() {
        Arrays.fill(listed, false);
        count = 0;
        cutoff = 0;
        for (int i = 0; i < violation.length; i++) {
            changed(i);
        }
        if (count > 4 * SHORT_LIST) {
            cutoff = 0.99 * sampledMerit();
            scanList();
        }
        countAtRebuild = count;
        listValid = true;
        budget.charge(violation.length);
    }

    /** A merit that about the best √count·4 candidates reach, estimated from an even sample. */
    private double sampledMerit() {
        for (int k = 0; k < SHORT_LIST; k++) {
            int i = list[(int) ((long) k * count / SHORT_LIST)];
            sample[k] = violation[i] / weight[i];
        }
        DoubleArrays.quickSort(sample);
        return sample[SHORT_LIST - 1 - (int) (4 * SHORT_LIST / Math.sqrt(count))];
    }
}
