package dev.afp.io.mps;

import dev.afp.io.draft.Draft;
import dev.afp.io.text.BadInput;
import dev.afp.io.text.Limits;
import dev.afp.io.text.Lines;
import dev.afp.sparse.Rng;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The matrix Q of the objective's term ½xᵀQx. QUADOBJ lists one triangle, and QMATRIX both. Solvers disagree about QSECTION, so
 * it may do either. A listing that breaks its section's rule could mean half or twice as much, and is refused.
 */
final class QuadraticSection {
    /** An entry and its mirror image may differ by this share, as printed digits can. */
    private static final double ROUNDING = 1e-6;

    private final Lines lines;
    private final Fields fields;
    private final Draft draft;

    /** By row and column, in the order of the file. */
    private final Map<Long, Entry> entries = new LinkedHashMap<>();

    private String name = "";

    private record Entry(int row, int column, double value, long line) {}

    QuadraticSection(Lines lines, Fields fields, Draft draft) {
        this.lines = lines;
        this.fields = fields;
        this.draft = draft;
    }

    void open(String section) {
        if (!entries.isEmpty()) {
            throw lines.error("the objective already has a " + name + " section");
        }
        name = section;
    }

    /** A line is a column, and one or two pairs of a column and a value. */
    @Nullable
    Fault read() {
        fields.dropComment(3, draft.columnNames);
        if (fields.count != 3 && fields.count != 5) {
            return () -> "expected two columns and a value";
        }
        for (int field = 0; field < fields.count; field++) {
            boolean isValue = field == 2 || field == 4;
            if (isValue && Double.isNaN(fields.number(field))) {
                return Fault.notANumber(fields.text(field));
            }
            if (!isValue && fields.find(field, draft.columnNames) < 0) {
                return Fault.unknown("column", fields.text(field), draft.columnNames);
            }
        }
        for (int field = 1; field < fields.count; field += 2) {
            add(
                    fields.find(0, draft.columnNames),
                    fields.find(field, draft.columnNames),
                    draft.coefficient(fields.number(field + 1)));
        }
        return null;
    }

    private void add(int row, int column, double value) {
        if (entries.size() >= Limits.PRODUCTS) {
            throw lines.error("the objective has more than the limit of " + Limits.PRODUCTS + " quadratic terms");
        }
        if (value != 0 && entries.put(key(row, column), new Entry(row, column, value, lines.number())) != null) {
            throw lines.error(pair(row, column) + " already have an entry in " + name);
        }
    }

    /** Spread, since a long's hash is that of its two halves together. */
    private static long key(int first, int second) {
        return Rng.mix(((long) first << 32) + second);
    }

    private String pair(int row, int column) {
        return "'" + draft.columnNames.name(row) + "' and '" + draft.columnNames.name(column) + "'";
    }

    private @Nullable Entry mirror(Entry entry) {
        return entry.row == entry.column ? null : entries.get(key(entry.column, entry.row));
    }

    void finish() {
        boolean both = name.equals("QMATRIX")
                || (name.equals("QSECTION") && entries.values().stream().anyMatch(entry -> mirror(entry) != null));
        for (Entry entry : entries.values()) {
            Entry mirror = mirror(entry);
            if (!both && mirror != null) {
                throw new BadInput(
                        "QUADOBJ lists one triangle, but has " + pair(entry.row, entry.column)
                                + " in both orders; a whole matrix goes under QMATRIX",
                        mirror.line,
                        "");
            }
            boolean onDiagonal = entry.row == entry.column;
            if (both
                    && !onDiagonal
                    && (mirror == null || Math.abs(mirror.value - entry.value) > ROUNDING * Math.abs(entry.value))) {
                throw new BadInput(
                        name + " must be symmetric, but has another value for " + pair(entry.column, entry.row)
                                + "; one triangle goes under QUADOBJ",
                        entry.line,
                        "");
            }
            if (mirror == null || entry.row < entry.column) {
                draft.products.add(
                        entry.row,
                        entry.column,
                        onDiagonal ? entry.value / 2 : mirror == null ? entry.value : (entry.value + mirror.value) / 2);
            }
        }
    }
}
