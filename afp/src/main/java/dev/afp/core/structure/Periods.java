package dev.afp.core.structure;

import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The order of time in a problem over many periods, found from its matrix alone. Columns that appear in very many rows, as a capacity
 * does, <em>link</em> the periods and have no place. The others are first placed by their distance from an end of the graph. Averaging
 * over neighbours then leaves the graph's slowest mode, which is time wherever the horizon is its longest direction.
 */
public final class Periods {
    /** A column links if it is so many times as long as the average one, and a row if it holds this share of the columns. Neither is short. */
    private static final double LINKING_COLUMN = 10;

    private static final double LINKING_ROW = 0.02;
    private static final int SHORT = 60;
    private static final int SWEEPS = 60;

    /** The reach is that of the rows with this share of the nonzeros. There is a horizon if it is at most the other share of the columns. */
    private static final double LOCAL_NONZEROS = 0.85;

    private static final double LOCAL_REACH = 0.25;

    /** The columns that have a place, the earliest first; none if the problem has no horizon. Time may as well run backwards. */
    public final int[] order;

    public final int[] linking;

    /** The nonzeros of the run of columns over which most rows reach at most. */
    public final long reach;

    private final Problem problem;
    private final boolean[] links;

    Periods(Problem problem, Budget budget) {
        this.problem = problem;
        int n = problem.columnCount;
        double longest = Math.max(SHORT, LINKING_COLUMN * problem.nonzeros() / Math.max(1, n));
        links = new boolean[n];
        for (int j = 0; j < n; j++) {
            links[j] = problem.columns.length(j) > longest;
        }
        linking = IntStream.range(0, n).filter(j -> links[j]).toArray();
        double[] time = distances();
        double[] rowTime = new double[problem.rowCount];
        for (int sweep = 0; sweep < SWEEPS && !budget.stopped(); sweep++) {
            for (int row = 0; row < rowTime.length; row++) {
                rowTime[row] = isLocal(row) ? meanOf(problem.rows, row, time) : Double.NaN;
            }
            for (int j = 0; j < n; j++) {
                double mean = links[j] ? Double.NaN : meanOf(problem.columns, j, rowTime);
                time[j] = Double.isNaN(mean) ? time[j] : mean;
            }
            budget.charge(2 * problem.size());
        }
        int[] placed = IntStream.range(0, n).filter(j -> !links[j]).toArray();
        Ranking.sort(placed, placed.length, time);
        double share = reachOf(placed);
        order = share <= LOCAL_REACH ? placed : new int[0];
        reach = (long) (share * (problem.nonzeros() + n));
        budget.charge(30 * problem.size());
    }

    private boolean isLocal(int row) {
        return problem.rows.length(row) <= Math.max(SHORT, LINKING_ROW * problem.columnCount);
    }

    /** Of the values that are not NaN. */
    private static double meanOf(SparseMatrix matrix, int line, double[] values) {
        double sum = 0;
        int count = 0;
        for (int k = matrix.start[line]; k < matrix.start[line + 1]; k++) {
            double value = values[matrix.index[k]];
            if (!Double.isNaN(value)) {
                sum += value;
                count++;
            }
        }
        return sum / count;
    }

    /** Connected parts follow each other. Each is measured from the column that is furthest from its first. NaN for a linking column. */
    private double[] distances() {
        double[] trial = new double[problem.columnCount];
        Arrays.fill(trial, Double.NaN);
        double[] distance = trial.clone();
        boolean[] trialRows = new boolean[problem.rowCount];
        boolean[] rows = new boolean[problem.rowCount];
        double next = 0;
        for (int seed = 0; seed < distance.length; seed++) {
            if (!links[seed] && Double.isNaN(distance[seed])) {
                next = distance[spread(spread(seed, 0, trial, trialRows), next, distance, rows)] + 1;
            }
        }
        return distance;
    }

    /** A breadth-first search. Returns the last column that it reaches. */
    private int spread(int seed, double first, double[] distance, boolean[] rowSeen) {
        IntArrayList queue = IntArrayList.of(seed);
        distance[seed] = first;
        for (int at = 0; at < queue.size(); at++) {
            int j = queue.getInt(at);
            for (int k = problem.columns.start[j]; k < problem.columns.start[j + 1]; k++) {
                int row = problem.columns.index[k];
                if (!rowSeen[row] && isLocal(row)) {
                    rowSeen[row] = true;
                    reach(row, distance[j] + 1, distance, queue);
                }
            }
        }
        return queue.topInt();
    }

    private void reach(int row, double value, double[] distance, IntArrayList queue) {
        for (int k = problem.rows.start[row]; k < problem.rows.start[row + 1]; k++) {
            int j = problem.rows.index[k];
            if (!links[j] && Double.isNaN(distance[j])) {
                distance[j] = value;
                queue.add(j);
            }
        }
    }

    /** As a share of the placed columns. */
    private double reachOf(int[] placed) {
        int[] first = new int[problem.rowCount];
        int[] last = new int[problem.rowCount];
        Arrays.fill(first, -1);
        for (int place = 0; place < placed.length; place++) {
            for (int k = problem.columns.start[placed[place]]; k < problem.columns.start[placed[place] + 1]; k++) {
                int row = problem.columns.index[k];
                first[row] = first[row] < 0 ? place : first[row];
                last[row] = place;
            }
        }
        long[] nonzerosBySpan = new long[placed.length + 1];
        long total = 0;
        for (int row = 0; row < first.length; row++) {
            if (first[row] >= 0 && isLocal(row)) {
                nonzerosBySpan[last[row] - first[row]] += problem.rows.length(row);
                total += problem.rows.length(row);
            }
        }
        int span = 0;
        for (long local = 0; local < LOCAL_NONZEROS * total; span++) {
            local += nonzerosBySpan[span];
        }
        return total == 0 ? 1 : (double) span / placed.length;
    }

    /** The place after a run of columns that begins at one place, and has about so many nonzeros. */
    public int endOf(int from, long nonzeros) {
        int to = from;
        for (long size = 0; to < order.length && size < nonzeros; to++) {
            size += 1 + problem.columns.length(order[to]);
        }
        return to;
    }
}
