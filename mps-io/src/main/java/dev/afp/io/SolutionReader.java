package dev.afp.io;

import dev.afp.io.draft.ConstantColumn;
import dev.afp.io.text.BadInput;
import dev.afp.io.text.Lines;
import dev.afp.io.text.Numbers;
import dev.afp.io.text.Spelling;
import dev.afp.model.Model;
import dev.afp.model.Variable;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the solution files of MIPLIB, Gurobi, SCIP, CBC and HiGHS, which the first line tells apart, and tables of names and values. */
final class SolutionReader {
    private static final Pattern BLANKS = Pattern.compile("\\s+");
    private static final Pattern INDEXED = Pattern.compile("(?s)\\d+\\s+(.+)");
    private static final Pattern CBC_HEADER = Pattern.compile("(?i)[a-z][a-z ()-]{0,90} - objective value\\s+\\S+");
    private static final Pattern NO_POINT =
            Pattern.compile("(?i)=infeas=|no solution available|(integer )?infeasible - objective value.*");
    private static final Pattern SKIPPED = Pattern.compile("(?i)(=obj=|solution status:|objective value:).*");
    private static final Pattern OBJECTIVE = Pattern.compile(
            "(?i)(?:=obj=|objective value:|#\\s*objective value\\s*=|objective|[a-z ()-]{1,90} - objective value)[\\s,;]*(\\S+)");

    /** The binaries that the first release added for a semi-continuous variable and for a set, and listed in its solutions. */
    private static final Pattern HELPER = Pattern.compile("(?s)(?:(.+)_on|sos([1-9]\\d{0,8})_[1-9]\\d*)(?:_\\d+)?");

    /** SCIP gives each indicator row a slack whose name starts so. */
    private static final String SCIP_SLACK = "indslack_";

    private final Lines lines;
    private final Model model;
    private final Map<Variable, Double> values = new LinkedHashMap<>();

    private final SolutionTable table = new SolutionTable();
    private @Nullable Renaming renaming;
    private @Nullable StatedObjective stated;

    private SolutionReader(Lines lines, Model model) {
        this.lines = lines;
        this.model = model;
    }

    /** What a file lists, and the objective that it says those values have. */
    record Listing(Map<Variable, Double> values, @Nullable StatedObjective objective) {}

    static Listing read(Lines lines, Model model) throws IOException {
        SolutionReader reader = new SolutionReader(lines, model);
        String first = reader.nextText();
        if (first == null) {
            throw new BadInput("the file is empty");
        }
        if (first.equalsIgnoreCase("Model status")) {
            reader.readHighs();
        } else if (CBC_HEADER.matcher(first).matches()) {
            reader.noteObjective(first);
            reader.readCbc();
        } else {
            lines.pushBack();
            reader.readPairs();
        }
        return new Listing(reader.values, reader.stated);
    }

    private void noteObjective(String line) {
        Matcher objective = OBJECTIVE.matcher(line);
        if (objective.matches() && Double.isFinite(Numbers.parse(objective.group(1)))) {
            stated = new StatedObjective(objective.group(1), lines.number());
        }
    }

    private @Nullable String nextText() throws IOException {
        while (lines.next()) {
            String text = lines.text().strip();
            if (NO_POINT.matcher(text).matches()) {
                throw lines.error("the file says that there is no solution");
            }
            if (!text.startsWith("#")) {
                lines.requireText(lines.start, lines.end);
            }
            if (!text.isEmpty()) {
                return text;
            }
        }
        return null;
    }

    private void readPairs() throws IOException {
        BadInput title = null;
        boolean headed = false;
        for (String text = nextText(); text != null; text = nextText()) {
            int note = text.endsWith(")") ? text.lastIndexOf("(obj:") : -1;
            String pair = note > 0 ? text.substring(0, note).strip() : text;
            SolutionTable.Entry entry = entryOf(pair);
            boolean known = model.variable(entry.name()).isPresent();
            if (!known && (text.startsWith("#") || SKIPPED.matcher(text).matches())) {
                noteObjective(text);
            } else if (!known && values.isEmpty() && table.readHeader(text)) {
                title = null;
                headed = true;
            } else if (!known
                    && values.isEmpty()
                    && !headed
                    && Double.isNaN(Numbers.parse(entry.value()))
                    && !SolutionTable.isEmpty(text)) {
                title = title == null ? lines.error("expected a variable's name and its value") : title;
            } else if (known || !(SolutionTable.isEmpty(text) || table.isAboutRow(text))) {
                put(entry, pair);
            }
            if (title != null && !values.isEmpty()) {
                throw title;
            }
        }
        if (title != null || (headed && values.isEmpty())) {
            throw title != null ? title : new BadInput("the table has no values under its header", lines.number(), "");
        }
    }

    /** The name and the value, with a blank between them or else as the fields of a table. */
    private SolutionTable.Entry entryOf(String line) {
        String name = withoutLastField(line);
        SolutionTable.Entry pair = new SolutionTable.Entry(
                withoutIndex(name), line.substring(name.length()).strip());
        boolean isPair = model.variable(pair.name()).isPresent() && !Double.isNaN(Numbers.parse(pair.value()));
        SolutionTable.Entry fields = isPair && !table.hasColumns() ? null : table.entryOf(line);
        if (fields == null) {
            return pair;
        }
        // A spreadsheet keeps a name that looks like a formula behind an apostrophe.
        String bare =
                fields.name().startsWith("'") && model.variable(fields.name()).isEmpty()
                        ? fields.name().substring(1)
                        : fields.name();
        boolean fits = model.variable(bare).isPresent()
                || table.hasColumns()
                || name.isEmpty()
                || Double.isNaN(Numbers.parse(pair.value().replace(',', '.')));
        return fits ? new SolutionTable.Entry(bare, fields.value()) : pair;
    }

    private void put(SolutionTable.Entry entry, String text) {
        if (entry.name().isEmpty() || entry.value().isEmpty()) {
            throw lines.error("expected a variable's name and its value");
        }
        put(entry.name(), number(entry.value()), lines.number(), text);
    }

    private void readHighs() throws IOException {
        String text = nextText();
        while (text != null && !text.startsWith("# Columns")) {
            noteObjective(text);
            text = nextText();
        }
        if (text == null) {
            throw new BadInput("this HiGHS solution file lists no columns");
        }
        // A negative count marks the sparse form, whose lines end in the column's index.
        double count = number(text.substring(withoutLastField(text).length()).strip());
        for (int k = 0; k < Math.abs(count); k++) {
            text = nextText();
            if (text == null) {
                throw new BadInput("the file ends before its last column; it is probably cut short");
            }
            readPair(count < 0 ? withoutLastField(text) : text);
        }
    }

    /** Lines are {@code [**] index name value dual}. If rows are listed they come first, and the index starts again. */
    private void readCbc() throws IOException {
        List<String[]> listed = new ArrayList<>();
        LongArrayList lineNumbers = new LongArrayList();
        double lastIndex = -1;
        for (String text = nextText(); text != null; text = nextText()) {
            String[] fields =
                    BLANKS.split(text.startsWith("**") ? text.substring(2).strip() : text, -1);
            if (fields.length < 4) {
                throw lines.error("expected CBC's four fields: index, name, value and reduced cost");
            }
            double index = number(fields[0]);
            if (index <= lastIndex) {
                listed.clear();
                lineNumbers.clear();
            }
            lastIndex = index;
            number(fields[fields.length - 2]);
            listed.add(fields);
            lineNumbers.add(lines.number());
        }
        for (int k = 0; k < listed.size(); k++) {
            String[] fields = listed.get(k);
            String name = String.join(" ", Arrays.copyOfRange(fields, 1, fields.length - 2));
            put(name, number(fields[fields.length - 2]), lineNumbers.getLong(k), String.join(" ", fields));
        }
    }

    private void readPair(String pair) {
        String name = withoutLastField(pair);
        put(new SolutionTable.Entry(name, pair.substring(name.length()).strip()), pair);
    }

    /** CBC's start files, as Pyomo writes them, put an index before the name. */
    private String withoutIndex(String name) {
        Matcher indexed = INDEXED.matcher(name);
        return model.variable(name).isEmpty() && indexed.matches() ? indexed.group(1) : name;
    }

    /** Whether it is a variable that only a file or another solver adds to the model. */
    private boolean isHelper(String name) {
        if (name.startsWith(ConstantColumn.NAME)
                || (name.startsWith(SCIP_SLACK)
                        && model.expanded().constraints().stream()
                                .anyMatch(row -> row.indicator().isPresent()))) {
            return true;
        }
        Matcher helper = HELPER.matcher(name);
        if (!helper.matches()) {
            return false;
        }
        return helper.group(1) != null
                ? model.variable(helper.group(1))
                        .filter(Variable::isSemiContinuous)
                        .isPresent()
                : Integer.parseInt(helper.group(2)) <= model.orderedSets().size();
    }

    private void put(String name, double value, long line, String text) {
        Optional<Variable> variable = model.variable(name);
        if (variable.isEmpty() && model.expanded().variable(name).isPresent()) {
            // Helpers that are not at their least make the expansion's objective differ from the model's.
            stated = null;
            return;
        }
        if (variable.isEmpty() && isHelper(name)) {
            return;
        }
        for (Normalizer.Form form :
                variable.isEmpty() ? List.of(Normalizer.Form.NFC, Normalizer.Form.NFD) : List.<Normalizer.Form>of()) {
            variable = variable.or(() -> model.variable(Normalizer.normalize(name, form)));
        }
        if (variable.isEmpty()) {
            renaming = renaming == null ? new Renaming(model) : renaming;
            variable = renaming.find(name);
        }
        if (variable.isEmpty()) {
            List<String> known = model.variables().stream().map(Variable::name).toList();
            throw new BadInput(Spelling.unknown("variable", name, known), line, text);
        }
        if (values.put(variable.get(), value) != null) {
            throw new BadInput("variable '" + name + "' is listed twice", line, text);
        }
    }

    private static String withoutLastField(String text) {
        return text.substring(0, Math.max(0, Math.max(text.lastIndexOf(' '), text.lastIndexOf('\t'))))
                .strip();
    }

    private double number(String text) {
        double value = Numbers.parse(text);
        if (!Double.isFinite(value)) {
            throw lines.error(Numbers.complaint(text));
        }
        return value;
    }
}
