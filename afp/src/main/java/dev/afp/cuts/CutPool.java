package dev.afp.cuts;

import dev.afp.core.Cut;
import dev.afp.core.structure.Ranking;
import dev.afp.memory.Footprint;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.SparseVector;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Cleans the cuts that separators find, keeps them for a few rounds, and picks strong ones that differ in direction. */
final class CutPool {
    static final double LEAST_EFFICACY = 1e-4;

    /** A wider span of coefficients makes the LP inaccurate. */
    private static final double SMALLEST_SHARE = 1e-6;

    private static final double MOST_PARALLEL = 0.8;

    /** A cut is not worth its row below this share of the fifth best score of its round. */
    private static final double LEAST_SCORE = 0.1;

    /** Rounds for which a cut may wait in the pool. */
    private static final int LIFETIME = 6;

    private record Entry(Cut cut, int born, Source source) {}

    /** The separator that is at work. */
    Source source = Source.IMPLICATIONS;

    /** How many of the last selection came from each source. */
    final int[] picks = new int[Source.values().length];

    private final Problem problem;
    private final Budget budget;
    private final List<Entry> waiting = new ArrayList<>();
    private final LongOpenHashSet fingerprints = new LongOpenHashSet();
    private final double[] scattered;
    private final int longest;
    private int round;

    CutPool(Problem problem, Budget budget) {
        this.problem = problem;
        this.budget = budget;
        scattered = new double[problem.columnCount];
        longest = Math.min(4000, 200 + problem.columnCount / 3);
    }

    /** Adds Σ terms ≤ side, over the columns, if it cuts the point off and is numerically safe. */
    boolean add(SparseVector terms, double side, Point point) {
        double largest = 0;
        for (int k = 0; k < terms.count; k++) {
            int j = terms.index[k];
            largest = point.lower[j] < point.upper[j] ? Math.max(largest, Math.abs(terms.value[j])) : largest;
        }
        budget.charge(20 + 8L * terms.count);
        int[] index = new int[terms.count];
        int size = 0;
        double relaxed = side;
        double violation = 0;
        double squares = 0;
        for (int k = 0; k < terms.count; k++) {
            int j = terms.index[k];
            double a = terms.value[j];
            if (Math.abs(a) >= SMALLEST_SHARE * largest && point.lower[j] < point.upper[j]) {
                index[size++] = j;
                violation += a * point.value[j];
                squares += a * a;
            } else if (Math.abs(a) > Tolerances.SUM_ROUNDING * largest
                    || Double.isFinite(point.upper[j] - point.lower[j])) {
                relaxed -= a * (a > 0 ? point.lower[j] : point.upper[j]) - Math.abs(a) * point.error[j];
            } else {
                relaxed += Math.abs(a) * point.size[j];
            }
        }
        boolean strong = violation - relaxed > LEAST_EFFICACY * Math.sqrt(squares);
        if (size == 0 || size > longest || !strong || Math.abs(relaxed) > 1e7 * largest) {
            return false;
        }
        return keep(Arrays.copyOf(index, size), terms.value, relaxed, Math.sqrt(squares), largest);
    }

    private boolean keep(int[] index, double[] coefficients, double side, double norm, double largest) {
        Arrays.sort(index);
        boolean whole = largest < 1e4;
        for (int j : index) {
            whole = whole && problem.integer[j] && coefficients[j] == Math.rint(coefficients[j]);
        }
        double scale = whole ? 1 : Math.scalb(1.0, -Math.getExponent(largest));
        double[] value = new double[index.length];
        for (int k = 0; k < index.length; k++) {
            value[k] = scale * coefficients[index[k]];
        }
        // The margin covers the rounding errors of the derivation.
        double safeSide = whole ? Tolerances.roundDown(side) : scale * side + 1e-11 * (1 + Math.abs(scale * side));
        Cut cut = new Cut(index, value, safeSide, scale * norm);
        return fingerprints.add(cut.fingerprint()) && waiting.add(new Entry(cut, round, source));
    }

    /** Takes the best violated cuts out of the pool, up to a number of them, of their nonzeros and of their bytes. */
    List<Cut> select(Point point, int most, long mostNonzeros, long mostBytes) {
        round++;
        Arrays.fill(picks, 0);
        int[] order = new int[waiting.size()];
        double[] key = new double[order.length];
        int candidates = 0;
        for (int k = 0; k < order.length; k++) {
            Cut cut = waiting.get(k).cut();
            double efficacy = cut.efficacy(point.value);
            if (efficacy > LEAST_EFFICACY) {
                key[k] = -efficacy * cut.norm / activeNorm(cut, point) / Math.sqrt(Math.sqrt(5 + cut.index.length));
                order[candidates++] = k;
            }
            budget.charge(10 + 3L * cut.index.length);
        }
        Ranking.sort(order, candidates, key);

        boolean[] taken = new boolean[order.length];
        List<Cut> picked = new ArrayList<>();
        long nonzeros = 0;
        for (int k = 0; k < candidates && picked.size() < most && nonzeros < mostNonzeros && !budget.stopped(); k++) {
            Cut cut = waiting.get(order[k]).cut();
            if (Footprint.cuts(picked.size() + 1, nonzeros + cut.index.length) > mostBytes) {
                break;
            }
            if (key[order[k]] < LEAST_SCORE * key[order[Math.min(4, candidates - 1)]] && !isParallel(cut, picked)) {
                picked.add(cut);
                picks[waiting.get(order[k]).source().ordinal()]++;
                taken[order[k]] = true;
                nonzeros += cut.index.length;
            }
        }
        age(taken);
        return picked;
    }

    /** The norm over the columns that can move in the direction that would satisfy the cut. */
    private static double activeNorm(Cut cut, Point point) {
        double squares = 1e-4 * cut.norm * cut.norm;
        for (int k = 0; k < cut.index.length; k++) {
            int j = cut.index[k];
            double a = cut.value[k];
            if ((a > 0 ? point.value[j] - point.lower[j] : point.upper[j] - point.value[j]) > Tolerances.FEASIBILITY) {
                squares += a * a;
            }
        }
        return Math.sqrt(squares);
    }

    private boolean isParallel(Cut cut, List<Cut> picked) {
        for (int k = 0; k < cut.index.length; k++) {
            scattered[cut.index[k]] = cut.value[k] / cut.norm;
        }
        boolean parallel = false;
        for (int k = picked.size() - 1; k >= Math.max(0, picked.size() - 300) && !parallel; k--) {
            parallel = picked.get(k).dot(scattered) > MOST_PARALLEL * picked.get(k).norm;
            budget.charge(4 + picked.get(k).index.length);
        }
        for (int j : cut.index) {
            scattered[j] = 0;
        }
        return parallel;
    }

    private void age(boolean[] taken) {
        int kept = 0;
        for (int k = 0; k < taken.length; k++) {
            Entry entry = waiting.get(k);
            if (taken[k] || round - entry.born() > LIFETIME) {
                fingerprints.remove(entry.cut().fingerprint());
            } else {
                waiting.set(kept++, entry);
            }
        }
        waiting.subList(kept, waiting.size()).clear();
    }
}
