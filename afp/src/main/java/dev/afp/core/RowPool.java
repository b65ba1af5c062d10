package dev.afp.core;

import dev.afp.core.structure.Ranking;
import dev.afp.numerics.Tolerances;
import dev.afp.sparse.Budget;
import dev.afp.sparse.LinePool;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Rows that all solutions of a problem meet, though the problem does not state them. They are also held by column, so
 * finding those that a sparse point violates reads only the entries of its nonzeros.
 */
public final class RowPool {
    /** Less than a row may be missed by, and more than the simplex leaves. */
    private static final double LEAST_VIOLATION = Tolerances.FEASIBILITY / 2;

    /** What a row costs besides its entries, in entries. */
    private static final int ROW_OVERHEAD = 4;

    private static final int MOST_WAITING = 2000;

    private final int columnCount;
    private final long capacity;
    private final Budget budget;
    private final Set<Cut> known = new HashSet<>();
    private List<Cut> rows = new ArrayList<>();

    /** For each row, the search for violated rows that added it or last chose it. */
    private DoubleArrayList lastUse = new DoubleArrayList();

    private LinePool byColumn;
    private double[] activity = DoubleArrays.EMPTY_ARRAY;
    private long entries;
    private double searches;
    private int generation;

    /** The rows that other threads have yet to hear of; null while none has asked. */
    private @Nullable List<Cut> news;

    /** Their rows wait here, since a meeting may come in the middle of any step. */
    private List<Cut> received = new ArrayList<>();

    /** Beyond {@code capacity} entries it forgets the rows that have been of use least recently. */
    RowPool(int columnCount, long capacity, Budget budget) {
        this.columnCount = columnCount;
        this.capacity = capacity;
        this.budget = budget;
        byColumn = new LinePool(columnCount);
    }

    int size() {
        return rows.size();
    }

    Cut get(int number) {
        return rows.get(number);
    }

    /** Each column's entries, by ascending row number. */
    LinePool byColumn() {
        return byColumn;
    }

    /** Rows keep their numbers while this stays the same. */
    int generation() {
        return generation;
    }

    /** The rows that this thread has added since the last call. */
    public List<Cut> takeNews() {
        List<Cut> taken = news == null ? List.of() : news;
        news = new ArrayList<>();
        return taken;
    }

    /** Takes another thread's news, which join at the next {@link #addAll}. A thread that seldom adds rows loses some. */
    public void receive(List<Cut> foreign) {
        if (received.size() < MOST_WAITING) {
            received.addAll(foreign);
        }
    }

    public void addAll(List<Cut> more) {
        if (more.isEmpty() && received.isEmpty()) {
            return;
        }
        if (entries > capacity) {
            thin();
        }
        List<Cut> foreign = received;
        received = new ArrayList<>();
        for (Cut row : foreign) {
            add(row, searches - 1);
        }
        for (Cut row : more) {
            if (add(row, searches) && news != null) {
                news.add(row);
            }
        }
    }

    private boolean add(Cut row, double use) {
        budget.charge(50 + 10L * row.index.length);
        boolean isNew = known.add(row);
        if (isNew) {
            for (int k = 0; k < row.index.length; k++) {
                byColumn.append(row.index[k], rows.size(), row.value[k]);
            }
            rows.add(row);
            lastUse.add(use);
            entries += row.index.length + ROW_OVERHEAD;
        }
        return isNew;
    }

    private void thin() {
        List<Cut> old = rows;
        DoubleArrayList oldUse = lastUse;
        int[] order = new int[old.size()];
        Arrays.setAll(order, k -> k);
        Ranking.sort(order, order.length, oldUse.toDoubleArray());
        rows = new ArrayList<>();
        lastUse = new DoubleArrayList();
        byColumn = new LinePool(columnCount);
        known.clear();
        entries = 0;
        generation++;
        for (int k = order.length - 1; k >= 0 && entries < capacity / 2; k--) {
            add(old.get(order[k]), oldUse.getDouble(order[k]));
        }
    }

    private void computeActivities(double[] x) {
        activity = DoubleArrays.grow(activity, rows.size(), 0);
        Arrays.fill(activity, 0, rows.size(), 0);
        long read = 0;
        for (int j = 0; j < columnCount && !rows.isEmpty(); j++) {
            if (x[j] != 0) {
                byColumn.addTo(activity, j, x[j]);
                read += byColumn.length(j);
            }
        }
        budget.charge(read + 2L * rows.size() + columnCount / 2);
    }

    /** Whether the point misses a row by more than any tolerance or rounding explains. */
    boolean rulesOut(double[] x) {
        computeActivities(x);
        for (int i = 0; i < rows.size(); i++) {
            Cut row = rows.get(i);
            if (activity[i] - row.side > 2 * Tolerances.FEASIBILITY && activity[i] - row.side > rounding(row, x)) {
                return true;
            }
        }
        return false;
    }

    private static double rounding(Cut row, double[] x) {
        double terms = 0;
        for (int k = 0; k < row.index.length; k++) {
            terms += Math.abs(row.value[k] * x[row.index[k]]);
        }
        return Tolerances.SOLVE_NOISE * terms;
    }

    /** Up to so many of the wanted rows that the point violates, the furthest from it first. */
    public List<Cut> violatedBy(double[] x, int most, Predicate<Cut> wanted) {
        addAll(List.of());
        searches++;
        computeActivities(x);
        IntArrayList violated = new IntArrayList();
        for (int i = 0; i < rows.size(); i++) {
            Cut row = rows.get(i);
            if (activity[i] - row.side > LEAST_VIOLATION && wanted.test(row)) {
                activity[i] = (row.side - activity[i]) / row.norm;
                violated.add(i);
            }
        }
        Ranking.sort(violated.elements(), violated.size(), activity);
        budget.charge(40L * violated.size());
        List<Cut> chosen = new ArrayList<>();
        for (int k = 0; k < Math.min(most, violated.size()); k++) {
            chosen.add(rows.get(violated.getInt(k)));
            lastUse.set(violated.getInt(k), searches);
        }
        return chosen;
    }
}
