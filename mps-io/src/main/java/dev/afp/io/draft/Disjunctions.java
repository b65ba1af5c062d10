package dev.afp.io.draft;

import dev.afp.io.text.BadInput;
import dev.afp.io.text.Lines;
import dev.afp.sparse.Bounds;
import dev.afp.sparse.SparseMatrix;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Semi-continuous variables, special ordered sets and indicator rows. They are noted while a file is read, and rewritten
 * with binaries and linear rows once all bounds are known. That needs finite bounds; without them the file is refused.
 */
public final class Disjunctions {
    private record Indicator(int row, int column, boolean whenOne, long line) {}

    private record OrderedSet(int type, TreeMap<Double, Integer> members, long line) {}

    private final Draft draft;
    private final Lines lines;
    private final Map<Integer, Long> semiContinuous = new LinkedHashMap<>();
    private final List<OrderedSet> sets = new ArrayList<>();
    private final Map<Integer, Indicator> indicators = new LinkedHashMap<>();

    public Disjunctions(Draft draft, Lines lines) {
        this.draft = draft;
        this.lines = lines;
    }

    /** The column is zero or within its bounds. */
    public void addSemiContinuous(int column) {
        semiContinuous.put(column, lines.number());
    }

    /** At most {@code type} members of the set are nonzero, and they are neighbours by weight. */
    public void openSet(int type) {
        sets.add(new OrderedSet(type, new TreeMap<>(), lines.number()));
    }

    /** A weight of NaN puts the member last. */
    public void addMember(int column, double weight) {
        if (sets.isEmpty()) {
            throw lines.error("an SOS member comes before any S1 or S2 line");
        }
        OrderedSet set = sets.get(sets.size() - 1);
        TreeMap<Double, Integer> members = set.members();
        double next = members.isEmpty() ? 1 : members.lastKey() + 1;
        if (members.put(Double.isNaN(weight) || set.type() == 1 ? next : weight, column) != null) {
            throw lines.error("two members of an SOS have the same weight, so their order is unknown");
        }
    }

    /** The row holds only when the binary column has the given value. */
    public void addIndicator(int row, int column, double value) {
        if (value != 0 && value != 1) {
            throw lines.error("an indicator's value must be 0 or 1");
        }
        if (indicators.put(row, new Indicator(row, column, value == 1, lines.number())) != null) {
            throw lines.error("the row already has an indicator");
        }
    }

    public void reformulate() {
        semiContinuous.forEach(this::rewriteSemiContinuous);
        for (int k = 0; k < sets.size(); k++) {
            rewriteSet(sets.get(k), "sos" + (k + 1));
        }
        if (!indicators.isEmpty()) {
            SparseMatrix rows = SparseMatrix.ofTriplets(
                    draft.rowLower.size(), draft.cost.size(), draft.entryRow, draft.entryColumn, draft.entryValue);
            indicators.values().forEach(indicator -> rewriteIndicator(indicator, rows));
        }
    }

    private void rewriteSemiContinuous(int column, long line) {
        double lower = draft.lower.getDouble(column);
        double upper = draft.upper.getDouble(column);
        if (lower > 0 || upper < 0) {
            String name = draft.columnNames.name(column);
            tie(column, "semi-continuous (SC)", line, draft.addBinary(name + "_on"));
            draft.lower.set(column, Math.min(lower, 0));
            draft.upper.set(column, Math.max(upper, 0));
        }
    }

    /** One binary for each window of {@code type} neighbours; a member is zero unless one of its windows is chosen. */
    private void rewriteSet(OrderedSet set, String name) {
        List<Integer> members = List.copyOf(set.members().values());
        int[] windows = new int[Math.max(0, members.size() - set.type() + 1)];
        if (windows.length < 2) {
            return;
        }
        int choice = draft.addRow(name);
        draft.rowUpper.set(choice, 1);
        for (int k = 0; k < windows.length; k++) {
            windows[k] = draft.addBinary(name + "_" + (k + 1));
            draft.addEntry(choice, windows[k], 1);
        }
        for (int k = 0; k < members.size(); k++) {
            int[] own = Arrays.copyOfRange(windows, Math.max(0, k - set.type() + 1), Math.min(k + 1, windows.length));
            tie(members.get(k), "SOS", set.line(), own);
        }
    }

    /** Adds lower·Σ switches ≤ x ≤ upper·Σ switches. */
    private void tie(int column, String feature, long line, int... switches) {
        String name = draft.columnNames.name(column);
        for (boolean upperSide : new boolean[] {false, true}) {
            double bound = (upperSide ? draft.upper : draft.lower).getDouble(column);
            if (Double.isInfinite(bound)) {
                throw new BadInput(feature + " variable '" + name + "' needs finite bounds", line, "");
            }
            if (bound != 0) {
                int row = draft.addRow(name + (upperSide ? "_max" : "_min"));
                (upperSide ? draft.rowUpper : draft.rowLower).set(row, 0);
                draft.addEntry(row, column, 1);
                for (int binary : switches) {
                    draft.addEntry(row, binary, -bound);
                }
            }
        }
        lines.warnOnce(feature, feature + " variables are rewritten with extra binaries and rows", line);
    }

    private void rewriteIndicator(Indicator indicator, SparseMatrix rows) {
        int row = indicator.row();
        int binary = indicator.column();
        if (!draft.integer.get(binary) || draft.lower.getDouble(binary) < 0 || draft.upper.getDouble(binary) > 1) {
            throw new BadInput(
                    "indicator '" + draft.columnNames.name(binary) + "' is not binary", indicator.line(), "");
        }
        int lowerRow = row;
        if (Double.isFinite(draft.rowLower.getDouble(row)) && Double.isFinite(draft.rowUpper.getDouble(row))) {
            lowerRow = draft.addRow(draft.rowNames.name(row) + "_min");
            draft.rowLower.set(lowerRow, draft.rowLower.set(row, Double.NEGATIVE_INFINITY));
            for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
                draft.addEntry(lowerRow, rows.index[k], rows.value[k]);
            }
        }
        relax(indicator, row, draft.rowUpper, extreme(rows, row, 1), 1);
        relax(indicator, lowerRow, draft.rowLower, extreme(rows, row, -1), -1);
        lines.warnOnce("indicator", "indicator rows are rewritten as big-M rows", indicator.line());
    }

    private double extreme(SparseMatrix rows, int row, double direction) {
        double sum = 0;
        for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
            sum += rows.value[k] * (direction * rows.value[k] > 0 ? draft.upper : draft.lower).getDouble(rows.index[k]);
        }
        return sum;
    }

    /** Moves one side out to the row's extreme activity whenever the indicator is off. */
    private void relax(Indicator indicator, int row, DoubleArrayList sides, double extreme, double direction) {
        double side = sides.getDouble(row);
        if (Double.isInfinite(side) || direction * (extreme - side) <= 0) {
            return;
        }
        if (!(Math.abs(extreme) < Bounds.INFINITE)) {
            throw new BadInput(
                    "the variables of indicator row '" + draft.rowNames.name(indicator.row())
                            + "' need finite bounds (INDICATORS)",
                    indicator.line(),
                    "");
        }
        draft.addEntry(row, indicator.column(), indicator.whenOne() ? extreme - side : side - extreme);
        sides.set(row, indicator.whenOne() ? extreme : side);
    }
}
