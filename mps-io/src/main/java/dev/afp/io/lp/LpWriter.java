package dev.afp.io.lp;

import dev.afp.io.draft.ConstantColumn;
import dev.afp.io.draft.OutputNames;
import dev.afp.io.text.Limits;
import dev.afp.io.text.Numbers;
import dev.afp.model.Constraint;
import dev.afp.model.Indicator;
import dev.afp.model.Model;
import dev.afp.model.OrderedSet;
import dev.afp.model.Sense;
import dev.afp.model.Term;
import dev.afp.model.Variable;
import dev.afp.problem.ObjectiveTerms;
import dev.afp.sparse.SparseMatrix;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the LP format in the subset that HiGHS, SCIP, CBC and GLPK read alike, where there is one. */
public final class LpWriter {
    private static final int LINE_LENGTH = 200;

    /** CPLEX's name characters, less the slash, the semicolon and the bar, which other readers refuse or take for operators. */
    private static final Pattern NOT_CARRIED = Pattern.compile("[^A-Za-z0-9!\"#$%&(),.?@_`'{}~]");

    /** CBC takes 100 characters. The rest is for what sets a name apart, and for the mark of a range's upper half. */
    private static final int LONGEST_NAME = 84;

    /** Readers that parse numbers with strtod take the start of such a name for one. */
    private static final Pattern LIKE_A_NUMBER = Pattern.compile("(?i)[0-9.,]|inf|nan");

    private static final Set<String> KEYWORDS = Stream.concat(
                    Stream.of("free"), Section.bySpelling(true).keySet().stream())
            .map(spelling -> spelling.split(" ", -1)[0])
            .collect(Collectors.toUnmodifiableSet());

    private final Model model;
    private final ObjectiveTerms terms;
    private final Writer out;

    private final OutputNames columns;
    private final OutputNames rows;
    private final OutputNames sets;
    private final String constant;
    private int lineLength;

    private LpWriter(Model model, Writer out, Consumer<String> warnings) {
        this.model = model;
        this.out = out;
        terms = ObjectiveTerms.of(model);

        columns = new OutputNames(
                model.variables().stream().map(Variable::name).toList(), LpWriter::carried, "column", warnings);
        rows = new OutputNames(
                model.constraints().stream().map(Constraint::name).toList(), LpWriter::carried, "row", warnings);
        sets = new OutputNames(
                model.orderedSets().stream().map(OrderedSet::name).toList(), LpWriter::carried, "set", warnings);
        constant = columns.fresh(ConstantColumn.NAME);
    }

    public static void write(Model model, Writer out, Consumer<String> warnings) throws IOException {
        LpWriter writer = new LpWriter(model, out, warnings);
        if (!model.name().isBlank()) {
            out.write("\\Problem name: "
                    + OutputNames.shortened(model.name(), Limits.NAME_CHARS).replaceAll("[\\s\\p{Cc}]", "_") + "\n");
        }
        if (writer.terms.constant() != 0) {
            out.write("\\" + ConstantColumn.announcement(writer.constant));
        }
        writer.writeObjective();
        writer.writeRows();
        writer.writeBounds();
        writer.writeList("Generals", Variable::isInteger);
        writer.writeList("Semi-continuous", Variable::isSemiContinuous);
        writer.writeSets();
        out.write("End\n");
    }

    /** The name, or one like it that the format can carry. */
    public static String carried(String name) {
        // A letter beyond ASCII becomes its number, so that names of such letters still differ.
        String plain = NOT_CARRIED
                .matcher(name.replace('[', '(').replace(']', ')'))
                .replaceAll(found -> !Character.isLetterOrDigit(found.group().codePointAt(0))
                        ? "_"
                        : "_" + Integer.toHexString(found.group().codePointAt(0)));
        boolean misleading =
                LIKE_A_NUMBER.matcher(plain).lookingAt() || KEYWORDS.contains(plain.toLowerCase(Locale.ROOT));
        return OutputNames.shortened(
                (misleading ? "_" : "") + plain + (plain.endsWith(RowReader.UPPER_HALF) ? "_" : ""), LONGEST_NAME);
    }

    /** Every variable is listed, with a zero if need be, since a reader numbers them as they appear. */
    private void writeObjective() throws IOException {
        out.write(model.sense() == Sense.MAXIMIZE ? "Maximize\n" : "Minimize\n");
        put(rows.fresh("obj") + ":");
        for (Variable variable : model.variables()) {
            term(terms.cost()[variable.index()], variable);
        }
        if (terms.constant() != 0) {
            put(signed(terms.constant()) + " " + constant);
        }
        if (terms.hessian().nonzeros() > 0) {
            writeQuadratic(terms.hessian());
        }
        endLine();
    }

    /** The brackets hold xᵀQx. */
    private void writeQuadratic(SparseMatrix hessian) throws IOException {
        put("+ [");
        for (int j = 0; j < hessian.lines(); j++) {
            for (int k = hessian.start[j]; k < hessian.start[j + 1]; k++) {
                int i = hessian.index[k];
                if (i >= j) {
                    put(signed((i == j ? 1 : 2) * hessian.value[k]) + " " + columns.get(j)
                            + (i == j ? " ^ 2" : " * " + columns.get(i)));
                }
            }
        }
        put("] / 2");
    }

    private void writeRows() throws IOException {
        out.write("Subject To\n");
        for (Constraint row : model.constraints()) {
            String name = rows.get(row.index());
            if (row.lower() == row.upper()) {
                writeRow(name, row, "= " + Numbers.format(row.lower()));
            } else if (Double.isInfinite(row.lower())) {
                writeRow(name, row, "<= " + (Double.isInfinite(row.upper()) ? "1e30" : Numbers.format(row.upper())));
            } else {
                writeRow(name, row, ">= " + Numbers.format(row.lower()));
                if (Double.isFinite(row.upper())) {
                    writeRow(name + RowReader.UPPER_HALF, row, "<= " + Numbers.format(row.upper()));
                }
            }
        }
    }

    private void writeRow(String name, Constraint row, String side) throws IOException {
        put(name + ":");
        Indicator condition = row.indicator().orElse(null);
        if (condition != null) {
            put(columns.get(condition.variable().index()) + (condition.whenOne() ? " = 1 ->" : " = 0 ->"));
        }
        List<Term> left = model.terms(row);
        for (Term term : left) {
            term(term.coefficient(), term.variable());
        }
        if (left.isEmpty() && !model.variables().isEmpty()) {
            term(0, model.variables().get(0));
        }
        put(side);
        endLine();
    }

    private void writeBounds() throws IOException {
        out.write("Bounds\n");
        for (Variable variable : model.variables()) {
            String name = columns.get(variable.index());
            double lower = variable.lower();
            double upper = variable.upper();
            if (lower == upper) {
                out.write(" " + name + " = " + Numbers.format(lower) + "\n");
            } else if (Double.isInfinite(lower) && Double.isInfinite(upper)) {
                out.write(" " + name + " free\n");
            } else if (Double.isFinite(upper)) {
                String least = Double.isInfinite(lower) ? "-inf" : Numbers.format(lower);
                out.write(" " + least + " <= " + name + " <= " + Numbers.format(upper) + "\n");
            } else if (lower != 0 || variable.isInteger()) {
                out.write(" " + name + " >= " + Numbers.format(lower) + "\n");
            }
        }
        if (terms.constant() != 0) {
            out.write(" " + constant + " = 1\n");
        }
    }

    private void writeList(String header, Predicate<Variable> belongs) throws IOException {
        List<Variable> listed = model.variables().stream().filter(belongs).toList();
        if (!listed.isEmpty()) {
            out.write(header + "\n");
            for (Variable variable : listed) {
                put(columns.get(variable.index()));
            }
            endLine();
        }
    }

    private void writeSets() throws IOException {
        List<OrderedSet> all = model.orderedSets();
        out.write(all.isEmpty() ? "" : "SOS\n");
        for (int k = 0; k < all.size(); k++) {
            put(sets.get(k) + ": S" + all.get(k).type() + "::");
            int weight = 0;
            for (Variable member : all.get(k).members()) {
                put(columns.get(member.index()) + ":" + ++weight);
            }
            endLine();
        }
    }

    private void term(double coefficient, Variable variable) throws IOException {
        put((Math.abs(coefficient) == 1 ? (coefficient < 0 ? "-" : "+") : signed(coefficient)) + " "
                + columns.get(variable.index()));
    }

    private static String signed(double value) {
        return (value < 0 ? "- " : "+ ") + Numbers.format(Math.abs(value));
    }

    private void put(String piece) throws IOException {
        if (lineLength > 0 && lineLength + piece.length() > LINE_LENGTH) {
            endLine();
        }
        out.write(' ');
        out.write(piece);
        lineLength += piece.length() + 1;
    }

    private void endLine() throws IOException {
        out.write('\n');
        lineLength = 0;
    }
}
