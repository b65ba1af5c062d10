package dev.afp.io.draft;

import dev.afp.io.text.BadInput;
import dev.afp.io.text.Limits;
import dev.afp.io.text.Lines;
import dev.afp.io.text.NameTable;
import dev.afp.model.ConstraintBuilder;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.ObjectiveBuilder;
import dev.afp.model.Sense;
import dev.afp.model.Variable;
import dev.afp.sparse.Bounds;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A model while a file is read: everything can still change, and everything is addressed by number. */
public final class Draft {
    public final NameTable columnNames = new NameTable();
    public final NameTable rowNames = new NameTable();
    public final DoubleArrayList lower = new DoubleArrayList();
    public final DoubleArrayList upper = new DoubleArrayList();
    public final DoubleArrayList cost = new DoubleArrayList();
    public final BitSet integer = new BitSet();
    public final DoubleArrayList rowLower = new DoubleArrayList();
    public final DoubleArrayList rowUpper = new DoubleArrayList();

    /** Rows that have a name in the file, but are no constraints of the model. */
    public final BitSet dropped = new BitSet();

    public final IntArrayList entryRow = new IntArrayList();
    public final IntArrayList entryColumn = new IntArrayList();
    public final DoubleArrayList entryValue = new DoubleArrayList();
    public final Disjunctions disjunctions;
    public final Products products;
    public final StrayNames strays;

    public String name = "";
    public Sense sense = Sense.MINIMIZE;
    public double constant;
    private final Lines lines;
    private final Map<String, Integer> byComposedName = new HashMap<>();
    private @Nullable String constantColumn;

    public Draft(Lines lines) {
        this.lines = lines;
        disjunctions = new Disjunctions(lines);
        products = new Products(lines);
        strays = new StrayNames(lines, columnNames);
    }

    /** Takes a name that a writer may have made too long, and keeps its start. */
    public void nameLeniently(String text) {
        name = text.length() > Limits.NAME_CHARS ? OutputNames.shortened(text, Limits.NAME_CHARS) : text;
        if (!name.equals(text)) {
            lines.warnOnce("name", Limits.NAME_TOO_LONG + "; the model keeps the start of it");
        }
    }

    /** Takes a comment that comes before the model, with its mark. */
    public void readComment(String comment) {
        constantColumn = constantColumn == null ? ConstantColumn.announcedBy(comment) : constantColumn;
    }

    /** Adds a continuous column in [0, ∞) with a name that is new. */
    public int addColumn(char[] chars, int from, int to) {
        checkName(columnNames, to - from);
        int twin = lookalikeOf(chars, from, to);
        int column = columnNames.add(chars, from, to);
        if (twin >= 0) {
            lines.warnOnce(
                    "lookalike",
                    "two columns are named '" + columnNames.name(twin)
                            + "', with their accents encoded in different ways");
        } else if (hasMarks(chars, from, to)) {
            byComposedName.put(Normalizer.normalize(Lines.text(chars, from, to), Normalizer.Form.NFC), column);
        }
        lower.add(0);
        upper.add(Double.POSITIVE_INFINITY);
        cost.add(0);
        return column;
    }

    /** The column whose name is this one in another of Unicode's normal forms, as text pasted on macOS can be; or -1. */
    public int lookalikeOf(char[] chars, int from, int to) {
        boolean marked = hasMarks(chars, from, to);
        if (!marked && byComposedName.isEmpty()) {
            return -1;
        }
        String name = Lines.text(chars, from, to);
        String composed = marked ? Normalizer.normalize(name, Normalizer.Form.NFC) : name;
        return byComposedName.getOrDefault(composed, columnNames.find(composed));
    }

    /** Below the combining marks, every text is composed already. */
    private static boolean hasMarks(char[] chars, int from, int to) {
        for (int at = from; at < to; at++) {
            if (chars[at] >= '\u0300') {
                return true;
            }
        }
        return false;
    }

    /** Adds a row without sides. */
    public int addRow(char[] chars, int from, int to) {
        checkName(rowNames, to - from);
        if (rowNames.find(chars, from, to) >= 0) {
            throw lines.error("there is already a row named '" + Lines.text(chars, from, to) + "'");
        }
        return openRow(rowNames.add(chars, from, to));
    }

    /** Adds a row without sides, under this name or, if it is taken, one like it. */
    public int addRow(String wantedName) {
        checkName(rowNames, 0);
        return openRow(rowNames.addUnique(wantedName));
    }

    private int openRow(int row) {
        rowLower.add(Double.NEGATIVE_INFINITY);
        rowUpper.add(Double.POSITIVE_INFINITY);
        return row;
    }

    private void checkName(NameTable names, int length) {
        if (length > Limits.NAME_CHARS) {
            throw lines.error(Limits.NAME_TOO_LONG);
        }
        if (names.size() >= Limits.ROWS_OR_COLUMNS) {
            throw lines.error("the model has more than the limit of " + Limits.ROWS_OR_COLUMNS + " rows or columns");
        }
    }

    public void addEntry(int row, int column, double value) {
        if (entryRow.size() >= Limits.NONZEROS) {
            throw lines.error("the model has more than the limit of " + Limits.NONZEROS + " nonzeros");
        }
        entryRow.add(row);
        entryColumn.add(column);
        entryValue.add(value);
    }

    /** Refuses a coefficient that no solver could work with. */
    public double coefficient(double value) {
        if (!(Math.abs(value) < 1e100)) {
            throw lines.error("a coefficient must be finite, and below 1e100 in size");
        }
        return value;
    }

    /** A bound or side as a lower one: -1e20 or less is none, and plus infinity is refused. */
    public double asLower(double value) {
        if (value >= Bounds.INFINITE) {
            throw lines.error("a lower bound or side cannot be plus infinity (1e20 or more)");
        }
        return Bounds.lower(value, "");
    }

    public double asUpper(double value) {
        if (value <= -Bounds.INFINITE) {
            throw lines.error("an upper bound or side cannot be minus infinity (-1e20 or less)");
        }
        return Bounds.upper(value, "");
    }

    public Model toModel() {
        strays.warn();
        try {
            return build();
        } catch (IllegalArgumentException refused) {
            throw new BadInput(String.valueOf(refused.getMessage()));
        }
    }

    private Model build() {
        ModelBuilder builder = Model.builder().name(name);
        ObjectiveBuilder objective = sense == Sense.MAXIMIZE ? builder.maximize() : builder.minimize();
        objective.addConstant(constant);
        Variable[] variables = new Variable[cost.size() - (endsWithConstant() ? 1 : 0)];
        if (variables.length < cost.size()) {
            objective.addConstant(cost.getDouble(variables.length));
        }
        for (int j = 0; j < variables.length; j++) {
            variables[j] = variable(builder, j);
            objective.add(cost.getDouble(j), variables[j]);
        }
        products.addTo(objective, variables);
        ConstraintBuilder[] rows = new ConstraintBuilder[rowLower.size()];
        for (int i = dropped.nextClearBit(0); i < rows.length; i = dropped.nextClearBit(i + 1)) {
            rows[i] = builder.constraint(rowNames.name(i));
            disjunctions.condition(i, rows[i], variables);
        }
        for (int k = 0; k < entryRow.size(); k++) {
            rows[entryRow.getInt(k)].add(entryValue.getDouble(k), variables[entryColumn.getInt(k)]);
        }
        for (int i = dropped.nextClearBit(0); i < rows.length; i = dropped.nextClearBit(i + 1)) {
            rows[i].between(rowLower.getDouble(i), rowUpper.getDouble(i));
        }
        disjunctions.addSets(builder, variables);
        return builder.build();
    }

    /** Whether the last column is the announced {@link ConstantColumn}, and nobody has put it to another use since. */
    private boolean endsWithConstant() {
        int last = cost.size() - 1;
        return constantColumn != null
                && last >= 0
                && columnNames.find(constantColumn) == last
                && lower.getDouble(last) == 1
                && upper.getDouble(last) == 1
                && !entryColumn.contains(last)
                && !products.uses(last)
                && !disjunctions.uses(last);
    }

    private Variable variable(ModelBuilder builder, int j) {
        String column = columnNames.name(j);
        double least = lower.getDouble(j);
        double most = upper.getDouble(j);
        if (disjunctions.isSemiContinuous(j)) {
            return integer.get(j)
                    ? builder.semiInteger(column, least, most)
                    : builder.semiContinuous(column, least, most);
        }
        return integer.get(j) ? builder.integer(column, least, most) : builder.continuous(column, least, most);
    }
}
