package dev.afp.io.mps;

import dev.afp.io.draft.Draft;
import dev.afp.io.text.BadInput;
import dev.afp.io.text.Lines;
import dev.afp.io.text.Numbers;
import dev.afp.sparse.Bounds;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads the lines of ROWS, COLUMNS, RHS and RANGES. A method that returns a fault has changed nothing. */
final class MatrixSections {
    /** A range with more digits than a double holds is added exactly: that is how any two sides can be written. */
    private static final int EXACT_RANGE_LENGTH = 30;

    /** Where a column's name ends in the fixed form. A line that is blank up to there goes on with the last column. */
    private static final int NAME_END = 12;

    private record Range(String text, long line) {}

    /** For each column, the line on which it first appears between integer markers, or 0. The array may be longer or shorter. */
    long[] markedIntegers = new long[0];

    @Nullable
    String objectiveName;

    private final Lines lines;
    private final Fields fields;
    private final Draft draft;
    private final SetFilter rhsSets;
    private final SetFilter rangeSets;
    private final IntArrayList rowType = new IntArrayList();
    private final DoubleArrayList rhs = new DoubleArrayList();
    private final BitSet hasRhs = new BitSet();
    private final Map<Integer, Range> ranges = new TreeMap<>();

    /** The line of each side that stands for infinity. Only a range can tell whether that is a fault. */
    private final Map<Integer, Long> hugeSides = new HashMap<>();

    private final IntArrayList lastColumnInRow = new IntArrayList();
    private final int[] rows = new int[6];
    private final double[] values = new double[6];
    private int pairs;
    private int objective = -1;
    private int column = -1;
    private boolean inMarkers;
    private boolean inSet;
    private boolean resumed;

    MatrixSections(Lines lines, Fields fields, Draft draft) {
        this.lines = lines;
        this.fields = fields;
        this.draft = draft;
        rhsSets = new SetFilter("RHS", lines);
        rangeSets = new SetFilter("RANGES", lines);
    }

    @Nullable
    Fault readRow(boolean dropped) {
        fields.dropComment(2, draft.rowNames);
        int type = fields.count > 0 && fields.to[0] - fields.from[0] == 1 ? lines.chars[fields.from[0]] & ~0x20 : 0;
        if (fields.count != 2 || "NLGE".indexOf(type) < 0) {
            return () -> "expected a row's type (N, L, G or E) and its name";
        }
        int row = draft.addRow(lines.chars, fields.from[1], fields.to[1]);
        fields.dollarNames |= fields.startsWith(1, '$');
        rowType.add(type);
        rhs.add(0);
        lastColumnInRow.add(-1);
        draft.dropped.set(row, dropped || type == 'N');
        if (type == 'N' && objective < 0 && (objectiveName == null || objectiveName.equals(fields.text(1)))) {
            objective = row;
        } else if (type == 'N') {
            lines.warnOnce("N", "row '" + fields.text(1) + "' is a further N row, and is dropped");
        }
        return null;
    }

    /** OBJNAME may also follow ROWS. */
    boolean isObjective(int field) {
        return objective >= 0 && fields.find(field, draft.rowNames) == objective;
    }

    void nameObjective(String name) {
        if (column >= 0) {
            throw lines.error("OBJNAME must come before COLUMNS");
        }
        objectiveName = name;
        int row = draft.rowNames.find(name);
        objective = row >= 0 && rowType.getInt(row) == 'N' ? row : -1;
    }

    /** One method, too long for the JIT to inline: compiled anew within each caller, it would hold up the start of a solve. */
    @Nullable
    Fault readColumn() {
        if (fields.count >= 3
                && (fields.is(fields.count - 2, "'MARKER'")
                        || fields.is(1, "'MARKER'")
                        || (fields.is(1, "MARKER") && Double.isNaN(fields.number(2))))) {
            return readMarker();
        }
        fields.dropComment(1, draft.rowNames);
        boolean unnamed = (fields.count & 1) == 0 && column >= 0 && fields.from[0] - lines.start >= NAME_END;
        if (!unnamed && fields.count < 3 && (fields.count != 1 || !lines.text().contains("$"))) {
            return () -> "expected a column's name, then a row's name and a value";
        }
        Fault fault = readPairs(unnamed ? 0 : 1);
        if (fault != null) {
            return fault;
        }
        if (!unnamed && (column < 0 || !draft.columnNames.matches(column, lines.chars, fields.from[0], fields.to[0]))) {
            column = fields.find(0, draft.columnNames);
            resumed |= column >= 0;
            if (column < 0) {
                column = draft.addColumn(lines.chars, fields.from[0], fields.to[0]);
                fields.dollarNames |= fields.startsWith(0, '$');
            }
            if (inMarkers && !draft.integer.get(column)) {
                markInteger();
            }
            if (inSet) {
                draft.disjunctions.addMember(column, Double.NaN, lines.number());
            }
        }
        for (int k = 0; k < pairs; k++) {
            addEntry(rows[k], draft.coefficient(values[k]));
        }
        return null;
    }

    private @Nullable Fault readMarker() {
        String text = lines.text().toUpperCase(Locale.ROOT);
        String kind = text.substring(text.lastIndexOf("MARKER"));
        if (kind.contains("SOSORG") || kind.contains("SOSEND")) {
            inSet = kind.contains("SOSORG");
            return inSet ? openSet() : null;
        }
        if (!kind.contains("INTORG") && !kind.contains("INTEND")) {
            return () -> "a marker must be 'INTORG', 'INTEND', 'SOSORG' or 'SOSEND'";
        }
        inMarkers = kind.contains("INTORG");
        return null;
    }

    /** The marker is {@code S1|S2 name 'MARKER' 'SOSORG'}. The members are the columns up to the next, in their order. */
    private @Nullable Fault openSet() {
        if (!fields.is(0, "S1") && !fields.is(0, "S2")) {
            return () -> "an SOS marker must start with its type, S1 or S2";
        }
        draft.disjunctions.openSet(fields.count > 3 ? fields.text(1) : "", fields.is(0, "S1") ? 1 : 2);
        column = -1;
        return null;
    }

    private @Nullable Fault readPairs(int first) {
        if (((fields.count - first) & 1) != 0 || fields.count - first > 2 * (rows.length - 1)) {
            return () -> "expected pairs of a row's name and a value";
        }
        pairs = 0;
        for (int k = first; k < fields.count; k += 2) {
            rows[pairs] = fields.find(k, draft.rowNames);
            values[pairs] = fields.number(k + 1);
            if (rows[pairs] < 0) {
                return Fault.unknown("row", fields.text(k), draft.rowNames);
            }
            if (Double.isNaN(values[pairs++])) {
                return Fault.notANumber(fields.text(k + 1));
            }
        }
        return null;
    }

    private void markInteger() {
        draft.integer.set(column);
        if (column >= markedIntegers.length) {
            markedIntegers = Arrays.copyOf(markedIntegers, column + column / 2 + 1024);
        }
        markedIntegers[column] = lines.number();
    }

    private void addEntry(int row, double value) {
        if (lastColumnInRow.set(row, column) == column) {
            lines.warnOnce(
                    "repeat",
                    "column '" + draft.columnNames.name(column) + "' has a second entry in row '"
                            + draft.rowNames.name(row) + "'" + BadInput.SUMMED);
        }
        if (row == objective) {
            draft.cost.set(column, draft.cost.getDouble(column) + value);
        } else if (!draft.dropped.get(row)) {
            draft.addEntry(row, column, value);
        }
    }

    /** Reads a line of RHS or RANGES; an odd number of fields means that the first names the set. */
    @Nullable
    Fault readSides(boolean isRange) {
        fields.dropComment(1, draft.rowNames);
        if (fields.count < 2) {
            return () -> "expected a row's name and a value";
        }
        int first = fields.count & 1;
        Fault fault = readPairs(first);
        if (fault != null || (first == 1 && !(isRange ? rangeSets : rhsSets).admits(fields, 0))) {
            return fault;
        }
        for (int k = 0; k < pairs; k++) {
            int row = rows[k];
            if (isRange
                    ? ranges.put(row, new Range(fields.text(first + 2 * k + 1), lines.number())) != null
                    : hasRhs.get(row)) {
                lines.warnOnce("side", "row '" + draft.rowNames.name(row) + "' is given twice; the last value is used");
            }
            if (!isRange) {
                setRhs(row, values[k]);
            }
        }
        return null;
    }

    private void setRhs(int row, double value) {
        hasRhs.set(row);
        if (row == objective) {
            draft.constant = 0 - draft.coefficient(value);
        } else if (!draft.dropped.get(row)) {
            rhs.set(row, value);
            if (Math.abs(value) >= Bounds.INFINITE) {
                hugeSides.put(row, lines.number());
            }
        }
    }

    void finish() {
        if (objectiveName != null && objective < 0) {
            throw new BadInput("OBJNAME names '" + objectiveName + "', which is not an N row");
        }
        for (int row = 0; row < rowType.size(); row++) {
            if (rowType.getInt(row) != 'L') {
                draft.rowLower.set(row, rhs.getDouble(row));
            }
            if (rowType.getInt(row) != 'G') {
                draft.rowUpper.set(row, rhs.getDouble(row));
            }
        }
        ranges.forEach(this::applyRange);
        hugeSides.forEach(this::checkSides);
        if (resumed && hasRepeats()) {
            lines.warnOnce("repeat", "a column that resumes repeats an entry" + BadInput.SUMMED, 0);
        }
    }

    private boolean hasRepeats() {
        LongOpenHashSet seen = new LongOpenHashSet();
        for (int k = 0; k < draft.entryRow.size(); k++) {
            if (!seen.add(((long) draft.entryRow.getInt(k) << 32) | draft.entryColumn.getInt(k))) {
                return true;
            }
        }
        return false;
    }

    private void checkSides(int row, long line) {
        if (!(draft.rowLower.getDouble(row) < Bounds.INFINITE && draft.rowUpper.getDouble(row) > -Bounds.INFINITE)) {
            Range range = ranges.get(row);
            throw new BadInput(
                    "row '" + draft.rowNames.name(row)
                            + "' would have to reach infinity (a side of 1e20 or more in size)",
                    range == null ? line : range.line(),
                    "");
        }
    }

    /** The range comes off the side as it is written: CBC gives a row from 0 to 1e20 a side and a range of 1e20. */
    private void applyRange(int row, Range given) {
        String text = given.text();
        double range = Numbers.parse(text);
        double side = rhs.getDouble(row);
        int type = rowType.getInt(row);
        boolean upwards = type == 'G' || (type == 'E' && range >= 0);
        double other = upwards ? side + Math.abs(range) : side - Math.abs(range);
        if (text.length() >= EXACT_RANGE_LENGTH
                && Double.isFinite(side)
                && Math.abs(range) > 1e-300
                && Math.abs(range) < 1e300) {
            BigDecimal width = new BigDecimal(text.replace('d', 'e').replace('D', 'e')).abs();
            other = Double.parseDouble(
                    new BigDecimal(side).add(upwards ? width : width.negate()).toString());
        }
        (upwards ? draft.rowUpper : draft.rowLower).set(row, other);
    }
}
