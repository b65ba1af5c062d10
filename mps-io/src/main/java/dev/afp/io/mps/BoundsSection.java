package dev.afp.io.mps;

import dev.afp.io.draft.Draft;
import dev.afp.io.text.Lines;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the lines of BOUNDS. */
final class BoundsSection {
    /** The first five need a value. */
    private enum Type {
        UP,
        LO,
        FX,
        LI,
        UI,
        BV,
        FR,
        MI,
        PL,
        SC,
        SI
    }

    private static final List<Type> TYPES = List.of(Type.values());

    private final Lines lines;
    private final Fields fields;
    private final Draft draft;

    private final SetFilter sets;
    private final BitSet bounded = new BitSet();
    private final BitSet hasLower = new BitSet();
    private final Map<Integer, Long> negativeUppers = new LinkedHashMap<>();

    BoundsSection(Lines lines, Fields fields, Draft draft) {
        this.lines = lines;
        this.fields = fields;
        this.draft = draft;

        sets = new SetFilter("BOUNDS", lines);
    }

    /** A line is {@code type [set] column [value]}. A fault means that nothing has changed. An unknown column is one unless it {@code mayDeclare} it. */
    @Nullable
    Fault read(boolean mayDeclare) {
        fields.dropComment(3, draft.columnNames);
        Type type = type();
        if (type == null) {
            String word = fields.count == 0 ? "" : fields.keyword(0);
            return () -> "unknown bound type '" + word + "'; expected UP, LO, FX, FR, MI, PL, BV, LI, UI or SC";
        }
        boolean needsValue = type.compareTo(Type.UI) <= 0;
        if (fields.count < (needsValue ? 3 : 2) || fields.count > 4) {
            return () -> "expected a bound's type, its set, a column's name" + (needsValue ? " and a value" : "");
        }
        int name = fields.count == 4 || (fields.count == 3 && namesSetAndColumn(needsValue)) ? 2 : 1;
        int column = fields.find(name, draft.columnNames);
        if (column < 0 && !mayDeclare) {
            return Fault.unknown("column", fields.text(name), draft.columnNames);
        }
        if (needsValue && name + 1 == fields.count) {
            return () -> "the " + type + " bound has no value";
        }
        double value = name + 1 < fields.count ? fields.number(name + 1) : Double.POSITIVE_INFINITY;
        if (Double.isNaN(value)) {
            return Fault.notANumber(fields.text(name + 1));
        }
        if (name == 1 || sets.admits(fields, 1)) {
            apply(type, column < 0 ? declare(name) : column, value, name + 1 < fields.count);
        }
        return null;
    }

    private @Nullable Type type() {
        for (int k = 0; k < TYPES.size() && fields.count > 0; k++) {
            if (fields.is(0, TYPES.get(k).name())) {
                return TYPES.get(k);
            }
        }
        return null;
    }

    /** OR-Tools lists a variable that is in no row and has no cost here alone. */
    private int declare(int field) {
        int column = draft.addColumn(lines.chars, fields.from[field], fields.to[field]);
        draft.strays.suspect(column, "in BOUNDS", lines.number());
        return column;
    }

    /** Three fields are either set and column, or column and value. */
    private boolean namesSetAndColumn(boolean needsValue) {
        boolean secondIsColumn = fields.find(1, draft.columnNames) >= 0;
        boolean thirdIsColumn = fields.find(2, draft.columnNames) >= 0;
        if (needsValue) {
            return !secondIsColumn && thirdIsColumn;
        }
        return thirdIsColumn || Double.isNaN(fields.number(2)) || (!secondIsColumn && sets.isFirst(fields, 1));
    }

    private void apply(Type type, int column, double value, boolean hasValue) {
        bounded.set(column);
        switch (type) {
            case LO, LI -> setLower(column, value);
            case MI -> setLower(column, Double.NEGATIVE_INFINITY);
            case PL -> draft.upper.set(column, Double.POSITIVE_INFINITY);
            case FX -> setBoth(column, value, value);
            case FR -> setBoth(column, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            case BV -> setBoth(column, 0, 1);
            case SC, SI -> {
                if (hasValue && value != 0) {
                    draft.upper.set(column, draft.asUpper(value));
                }
                draft.disjunctions.setSemiContinuous(column, true);
            }
            default -> {
                draft.upper.set(column, draft.asUpper(value));
                if (value < 0) {
                    negativeUppers.put(column, lines.number());
                }
            }
        }
        if (type == Type.BV || type == Type.LI || type == Type.UI || type == Type.SI) {
            draft.integer.set(column);
        }
    }

    private void setLower(int column, double value) {
        draft.lower.set(column, draft.asLower(value));
        hasLower.set(column);
    }

    private void setBoth(int column, double lower, double upper) {
        setLower(column, lower);
        draft.upper.set(column, draft.asUpper(upper));
    }

    /** Applies the defaults that depend on what was never given. */
    void finish(long[] markedIntegers) {
        negativeUppers.forEach((column, line) -> {
            if (!hasLower.get(column) && draft.upper.getDouble(column) < 0) {
                draft.lower.set((int) column, Double.NEGATIVE_INFINITY);
                lines.warnOnce(
                        "negative",
                        "column '" + draft.columnNames.name(column)
                                + "' has a negative upper bound and no lower bound, which becomes minus infinity",
                        line);
            }
        });
        boolean warned = false;
        for (int column = 0; column < markedIntegers.length; column++) {
            if (markedIntegers[column] > 0 && !bounded.get(column)) {
                draft.upper.set(column, 1);
                if (!warned) {
                    warned = true;
                    lines.warnOnce(
                            "marker",
                            "integer column '" + draft.columnNames.name(column)
                                    + "' has no bound at all, and is taken as binary, as are others like it",
                            markedIntegers[column]);
                }
            }
        }
    }
}
