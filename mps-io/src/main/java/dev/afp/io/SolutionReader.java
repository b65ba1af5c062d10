package dev.afp.io;

import dev.afp.io.text.BadInput;
import dev.afp.io.text.Lines;
import dev.afp.io.text.Numbers;
import dev.afp.io.text.Spelling;
import dev.afp.model.Model;
import dev.afp.model.Variable;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the solution files of MIPLIB, Gurobi, SCIP, CBC and HiGHS, which the first line tells apart. */
final class SolutionReader {
    private static final Pattern BLANKS = Pattern.compile("\\s+");
    private static final Pattern INDEXED = Pattern.compile("(?s)\\d+\\s+(.+)");
    private static final Pattern CBC_HEADER = Pattern.compile("(?i)[a-z][a-z ()-]{0,90} - objective value\\s+\\S+");
    private static final Pattern NO_POINT =
            Pattern.compile("(?i)=infeas=|no solution available|(integer )?infeasible - objective value.*");
    private static final Pattern SKIPPED = Pattern.compile("(?i)(=obj=|solution status:|objective value:).*");

    /** The binaries that release 0.1.0 added for a semi-continuous variable and for a set, and listed in its solutions. */
    private static final Pattern HELPER = Pattern.compile("(?s)(?:(.+)_on|sos([1-9]\\d{0,8})_[1-9]\\d*)(?:_\\d+)?");

    private final Lines lines;
    private final Model model;
    private final Map<Variable, Double> values = new LinkedHashMap<>();

    private @Nullable Renaming renaming;

    private SolutionReader(Lines lines, Model model) {
        this.lines = lines;
        this.model = model;
    }

    static Map<Variable, Double> read(Lines lines, Model model) throws IOException {
        SolutionReader reader = new SolutionReader(lines, model);
        String first = reader.nextText();
        if (first == null) {
            throw new BadInput("the file is empty");
        }
        if (first.equalsIgnoreCase("Model status")) {
            reader.readHighs();
        } else if (CBC_HEADER.matcher(first).matches()) {
            reader.readCbc();
        } else {
            lines.pushBack();
            reader.readPairs();
        }
        return reader.values;
    }

    private @Nullable String nextText() throws IOException {
        while (lines.next()) {
            String text = lines.text().strip();
            if (NO_POINT.matcher(text).matches()) {
                throw lines.error("the file says that there is no solution");
            }
            if (!text.isEmpty()) {
                return text;
            }
        }
        return null;
    }

    private void readPairs() throws IOException {
        for (String text = nextText(); text != null; text = nextText()) {
            int note = text.endsWith(")") ? text.lastIndexOf("(obj:") : -1;
            String pair = note > 0 ? text.substring(0, note).strip() : text;
            boolean remark = text.startsWith("#") || SKIPPED.matcher(text).matches();
            if (!remark || model.variable(withoutLastField(pair)).isPresent()) {
                readPair(pair);
            }
        }
    }

    private void readHighs() throws IOException {
        String text = nextText();
        while (text != null && !text.startsWith("# Columns")) {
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
        if (name.isEmpty()) {
            throw lines.error("expected a variable's name and its value");
        }
        put(withoutIndex(name), number(pair.substring(name.length()).strip()), lines.number(), pair);
    }

    /** CBC's start files, as Pyomo writes them, put an index before the name. */
    private String withoutIndex(String name) {
        Matcher indexed = INDEXED.matcher(name);
        return model.variable(name).isEmpty() && indexed.matches() ? indexed.group(1) : name;
    }

    private boolean isHelper(String name) {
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
        if (variable.isEmpty()
                && (isHelper(name) || model.expanded().variable(name).isPresent())) {
            return;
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
