package dev.afp.io.mps;

import dev.afp.io.draft.ConstantColumn;
import dev.afp.io.draft.OutputNames;
import dev.afp.io.text.Numbers;
import dev.afp.model.Constraint;
import dev.afp.model.Indicator;
import dev.afp.model.Model;
import dev.afp.model.OrderedSet;
import dev.afp.model.Sense;
import dev.afp.model.Variable;
import dev.afp.problem.ObjectiveTerms;
import dev.afp.sparse.MatrixBuilder;
import dev.afp.sparse.SparseMatrix;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/** Writes free MPS, aligned as fixed MPS where the names are short enough. */
public final class MpsWriter {
    /** Stands for an empty name, which cannot be followed by a further word. */
    static final String NO_NAME = "(unnamed)";

    private static final String NO_SIDE = "1e30";

    /** CBC takes 159 bytes. The rest is for what sets a name apart. */
    private static final int LONGEST_NAME = 140;

    private final Model model;
    private final ObjectiveTerms terms;
    private final Writer out;
    private final OutputNames columns;
    private final OutputNames rows;
    private final OutputNames sets;
    private final String objective;
    private final String constant;

    /** A row whose sides cross cannot be a range; its upper side gets a row of its own, named here. */
    private final Map<Integer, String> upperHalves = new TreeMap<>();

    private MpsWriter(Model model, Writer out, Consumer<String> warnings) {
        this.model = model;
        this.out = out;
        terms = ObjectiveTerms.of(model);
        columns = new OutputNames(
                model.variables().stream().map(Variable::name).toList(), MpsWriter::carried, "column", warnings);
        rows = new OutputNames(
                model.constraints().stream().map(Constraint::name).toList(), MpsWriter::carried, "row", warnings);
        sets = new OutputNames(
                model.orderedSets().stream().map(OrderedSet::name).toList(), MpsWriter::carried, "set", warnings);
        objective = rows.fresh("OBJ");
        constant = columns.fresh(ConstantColumn.NAME);
        for (Constraint row : model.constraints()) {
            if (row.lower() > row.upper()) {
                upperHalves.put(row.index(), rows.fresh(rows.get(row.index()) + "_max"));
            }
        }
        if (!upperHalves.isEmpty()) {
            warnings.accept("MPS cannot carry a row whose sides cross; each such row became two");
        }
    }

    public static void write(Model model, Writer out, Consumer<String> warnings) throws IOException {
        MpsWriter writer = new MpsWriter(model, out, warnings);
        if (writer.terms.constant() != 0) {
            out.write("*" + ConstantColumn.announcement(writer.constant));
        }
        // The last word tells CBC not to look for fixed columns.
        out.write("NAME          " + (model.name().isBlank() ? NO_NAME : carried(model.name())) + " FREE\n");
        if (model.sense() == Sense.MAXIMIZE) {
            out.write("OBJSENSE\n    MAX\n");
        }
        writer.writeRows();
        writer.writeColumns();
        writer.writeSides();
        writer.writeBounds();
        writer.writeSets();
        writer.writeQuadratic();
        writer.writeIndicators();
        out.write("ENDATA\n");
    }

    /** The name, or one like it that the format can carry. */
    public static String carried(String name) {
        char[] chars = name.toCharArray();
        for (int k = 0; k < chars.length; k++) {
            chars[k] = chars[k] <= ' ' ? '_' : chars[k];
        }
        boolean misleading = chars[0] == '$' || name.equals("*") || name.equalsIgnoreCase("'MARKER'");
        return OutputNames.shortened((misleading ? "_" : "") + new String(chars), LONGEST_NAME);
    }

    private static char type(Constraint row) {
        if (row.lower() == row.upper()) {
            return 'E';
        }
        boolean ranged = row.upper() < Double.POSITIVE_INFINITY && row.lower() < row.upper();
        // The side nearer zero is the one written, so that the other loses least to rounding.
        return Double.isInfinite(row.lower()) || (ranged && Math.abs(row.upper()) < Math.abs(row.lower())) ? 'L' : 'G';
    }

    private void writeRows() throws IOException {
        out.write("ROWS\n N  " + objective + "\n");
        for (Constraint row : model.constraints()) {
            out.write(" " + type(row) + "  " + rows.get(row.index()) + "\n");
        }
        for (String name : upperHalves.values()) {
            out.write(" L  " + name + "\n");
        }
    }

    private void writeColumns() throws IOException {
        MatrixBuilder byRow = new MatrixBuilder();
        for (Constraint row : model.constraints()) {
            model.terms(row).forEach(term -> byRow.add(term.variable().index(), term.coefficient()));
            byRow.endLine();
        }
        SparseMatrix matrix = byRow.build(model.variables().size()).transpose();
        out.write("COLUMNS\n");
        boolean inMarkers = false;
        for (Variable variable : model.variables()) {
            if (variable.isInteger() != inMarkers) {
                inMarkers = !inMarkers;
                marker(inMarkers ? "'INTORG'" : "'INTEND'");
            }
            int j = variable.index();
            if (terms.cost()[variable.index()] != 0 || matrix.length(j) == 0) {
                line("", columns.get(j), objective, Numbers.format(terms.cost()[variable.index()]));
            }
            for (int k = matrix.start[j]; k < matrix.start[j + 1]; k++) {
                line("", columns.get(j), rows.get(matrix.index[k]), Numbers.format(matrix.value[k]));
                String half = upperHalves.get(matrix.index[k]);
                if (half != null) {
                    line("", columns.get(j), half, Numbers.format(matrix.value[k]));
                }
            }
        }
        if (inMarkers) {
            marker("'INTEND'");
        }
        if (terms.constant() != 0) {
            line("", constant, objective, Numbers.format(terms.constant()));
        }
    }

    private void marker(String kind) throws IOException {
        out.write("    MARKER    'MARKER'                 " + kind + "\n");
    }

    private void writeSides() throws IOException {
        String set = rows.fresh("RHS");
        out.write("RHS\n");

        for (Constraint row : model.constraints()) {
            double side = type(row) == 'L' ? row.upper() : row.lower();
            if (side != 0) {
                line("", set, rows.get(row.index()), Double.isInfinite(side) ? NO_SIDE : Numbers.format(side));
            }
        }
        for (Map.Entry<Integer, String> half : upperHalves.entrySet()) {
            line(
                    "",
                    set,
                    half.getValue(),
                    Numbers.format(model.constraints().get(half.getKey()).upper()));
        }
        String header = "RANGES\n";
        for (Constraint row : model.constraints()) {
            if (row.lower() < row.upper() && Double.isFinite(row.upper() - row.lower())) {
                out.write(header);
                header = "";
                line("", "RNG", rows.get(row.index()), range(row));
            }
        }
    }

    /** The width as a double if that gives the other side back, else with enough digits to add exactly. */
    private static String range(Constraint row) {
        double width = row.upper() - row.lower();
        if (type(row) == 'G' ? row.lower() + width == row.upper() : row.upper() - width == row.lower()) {
            return Numbers.format(width);
        }
        BigDecimal exact = new BigDecimal(row.upper()).subtract(new BigDecimal(row.lower()));
        return exact.setScale(32 - exact.precision() + exact.scale(), RoundingMode.HALF_EVEN)
                .toString();
    }

    private void writeBounds() throws IOException {
        String set = columns.fresh("BND");
        out.write("BOUNDS\n");
        for (Variable variable : model.variables()) {
            String name = columns.get(variable.index());
            double lower = variable.lower();
            double upper = variable.upper();
            if (variable.isSemiContinuous()) {
                line(
                        Double.isInfinite(lower) ? "MI" : "LO",
                        set,
                        name,
                        Double.isInfinite(lower) ? "" : Numbers.format(lower));
                line("SC", set, name, Double.isInfinite(upper) || upper == 0 ? NO_SIDE : Numbers.format(upper));
                if (upper == 0) {
                    line("UP", set, name, "0");
                }
            } else if (lower == upper) {
                line("FX", set, name, Numbers.format(lower));
            } else if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
                line("FR", set, name, "");
            } else {
                if (Double.isInfinite(lower)) {
                    line("MI", set, name, "");
                } else if (lower != 0 || upper < 0) {
                    line("LO", set, name, Numbers.format(lower));
                }
                if (Double.isFinite(upper)) {
                    line("UP", set, name, Numbers.format(upper));
                } else if (variable.isInteger()) {
                    line("PL", set, name, "");
                }
            }
        }
        if (terms.constant() != 0) {
            line("FX", set, constant, "1");
        }
    }

    private void writeSets() throws IOException {
        List<OrderedSet> all = model.orderedSets();
        out.write(all.isEmpty() ? "" : "SOS\n");
        for (int k = 0; k < all.size(); k++) {
            line("S" + all.get(k).type(), "SOS", sets.get(k), "1");
            int weight = 0;
            for (Variable member : all.get(k).members()) {
                line("", columns.get(member.index()), Integer.toString(++weight), "");
            }
        }
    }

    private void writeQuadratic() throws IOException {
        SparseMatrix hessian = terms.hessian();
        out.write(hessian.nonzeros() == 0 ? "" : "QUADOBJ\n");
        for (int j = 0; j < hessian.lines(); j++) {
            for (int k = hessian.start[j]; k < hessian.start[j + 1]; k++) {
                if (hessian.index[k] >= j) {
                    line("", columns.get(j), columns.get(hessian.index[k]), Numbers.format(hessian.value[k]));
                }
            }
        }
    }

    private void writeIndicators() throws IOException {
        String header = "INDICATORS\n";
        for (Constraint row : model.constraints()) {
            Indicator condition = row.indicator().orElse(null);
            if (condition != null) {
                out.write(header);
                header = "";
                String binary = columns.get(condition.variable().index());
                line("IF", rows.get(row.index()), binary, condition.whenOne() ? "1" : "0");
                String half = upperHalves.get(row.index());
                if (half != null) {
                    line("IF", half, binary, condition.whenOne() ? "1" : "0");
                }
            }
        }
    }

    private void line(String type, String first, String second, String value) throws IOException {
        out.write(type.isEmpty() ? "    " : " " + type + " ");
        padded(first);
        if (value.isEmpty()) {
            out.write(second);
        } else {
            padded(second);
            out.write(value);
        }
        out.write('\n');
    }

    private void padded(String name) throws IOException {
        out.write(name);
        out.write("          ", 0, Math.max(2, 10 - name.length()));
    }
}
