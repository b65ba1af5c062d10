package dev.afp.io.mps;

import dev.afp.io.draft.Draft;
import dev.afp.io.text.BadInput;
import dev.afp.io.text.Limits;
import dev.afp.io.text.Lines;
import dev.afp.io.text.Numbers;
import dev.afp.io.text.Spelling;
import dev.afp.model.Model;
import dev.afp.model.Sense;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads MPS. Each data line is tried in the free form and then in the fixed form, whose names may hold blanks; once a
 * line has needed the fixed form, that is tried first.
 */
public final class MpsReader {
    private static final Set<String> SECTIONS = Set.of(
            "NAME",
            "OBJSENSE",
            "OBJSENS",
            "OBJNAME",
            "ROWS",
            "LAZYCONS",
            "USERCUTS",
            "COLUMNS",
            "RHS",
            "RANGES",
            "BOUNDS",
            "SOS",
            "INDICATORS",
            "QUADOBJ",
            "QMATRIX",
            "QSECTION",
            "ENDATA");
    private static final Set<String> UNSUPPORTED =
            Set.of("QCMATRIX", "CSECTION", "GENCONS", "PWLOBJ", "SETS", "SCENARIOS");
    private static final Pattern START = Pattern.compile("(?is)\\*.*|(NAME|ROWS|OBJSENSE?|OBJNAME)(\\s.*)?");
    private static final Pattern PULP_SENSE = Pattern.compile("(?i)\\*\\s*SENSE\\s*:\\s*MAX\\w*\\s*");

    private static final Pattern GLPK = Pattern.compile("(?i)\\*\\s*Format:\\s+(Free|Fixed)\\s+MPS\\s*");
    private static final String LP_SOLVE = "*<meta creator='lp_solve";
    private static final String LP_SOLVE_MAXIMISED = "*<meta origsense='MAX'>";

    private final Lines lines;
    private final Fields fields;
    private final Draft draft;

    private final MatrixSections matrix;
    private final BoundsSection bounds;
    private @Nullable QuadraticSection quadratic;
    private String section = "";
    private boolean fixedFirst;
    private boolean senseGiven;
    private boolean hasRows;
    private long pulpMaximizeLine;
    private long glpkLine;
    private long lpSolveLine;
    private long lpSolveMaximizeLine;

    private MpsReader(Lines lines) {
        this.lines = lines;
        fields = new Fields(lines);
        draft = new Draft(lines);

        matrix = new MatrixSections(lines, fields, draft);
        bounds = new BoundsSection(lines, fields, draft);
    }

    public static boolean canStartWith(String line) {
        return START.matcher(line).matches();
    }

    public static Model read(Lines lines) throws IOException {
        MpsReader reader = new MpsReader(lines);
        while (lines.next()) {
            reader.readLine();
        }
        return reader.finish();
    }

    private void readLine() {
        fields.splitFree();
        if (fields.count == 0) {
            return;
        }
        if (fields.startsWith(0, '*') && (fields.from[0] == lines.start || !hasRows || fields.is(0, "*"))) {
            if (section.isEmpty()) {
                readOpeningComment(lines.text());
            }
        } else if (!mayBeHeader() || !readHeader()) {
            readData();
            if (!section.equals("ENDATA")) {
                fields.requireText();
            }
        }
    }

    private void readOpeningComment(String text) {
        if (PULP_SENSE.matcher(text).matches()) {
            pulpMaximizeLine = lines.number();
        } else if (GLPK.matcher(text).matches()) {
            glpkLine = lines.number();
        } else if (text.startsWith(LP_SOLVE)) {
            lpSolveLine = lines.number();
        } else if (text.startsWith(LP_SOLVE_MAXIMISED)) {
            lpSolveMaximizeLine = lines.number();
        } else {
            draft.readComment(text);
        }
    }

    /** Apart from {@link #readHeader}, so that the JIT does not spend its time on that. */
    private boolean mayBeHeader() {
        return fields.from[0] == lines.start || fields.count == 1 || !hasRows;
    }

    private boolean readHeader() {
        boolean flush = fields.from[0] == lines.start;
        String word = fields.keyword(0);
        boolean alone = fields.count == 1 || fields.from[1] - lines.start > 60 || fields.startsWith(1, '$');
        // Gurobi may say how lazy the constraints are.
        alone |= word.equals("LAZYCONS") && fields.count == 2 && !Double.isNaN(fields.number(1));
        if (UNSUPPORTED.contains(word) && (alone || Double.isNaN(fields.number(fields.count - 1)))) {
            throw lines.error(
                    word.equals("QCMATRIX")
                            ? BadInput.QUADRATIC_ROW
                            : "the " + word + " section is not supported: AFP solves models with linear rows only");
        }
        if (word.startsWith("Q") && SECTIONS.contains(word) && hasRows && (alone || fields.count == 2)) {
            openQuadratic(word, alone);
            return true;
        }
        if (section.equals("ENDATA")) {
            if (word.equals("ROWS") || word.equals("COLUMNS") || word.equals("BOUNDS") || word.equals("RHS")) {
                throw lines.error("a " + word + " section follows ENDATA");
            }
            return true;
        }
        boolean takesText = word.equals("NAME") ? !hasRows : word.startsWith("OBJ") && fields.count == 2;
        if (!SECTIONS.contains(word) || !(alone || takesText)) {
            if (flush && fields.count == 1 && !section.startsWith("OBJ")) {
                throw lines.error(Spelling.unknown("section", fields.text(0), List.copyOf(new TreeSet<>(SECTIONS))));
            }
            return false;
        }
        section = word;
        hasRows |= word.equals("ROWS");
        if (!alone) {
            readSetting(1);
        }
        return true;
    }

    /** It may follow ENDATA, where CPLEX's separate file of Q has been appended. QSECTION names its row. */
    private void openQuadratic(String word, boolean alone) {
        if (!alone && !matrix.isObjective(1)) {
            throw lines.error(BadInput.QUADRATIC_ROW);
        }
        quadratic = quadratic == null ? new QuadraticSection(lines, fields, draft) : quadratic;
        quadratic.open(word);
        section = word;
    }

    private void readSetting(int field) {
        lines.requireText(fields.from[field], fields.to[field]);
        switch (section) {
            case "NAME" -> readName(field);
            case "OBJNAME" -> matrix.nameObjective(fields.text(field));
            default -> {
                String word = fields.keyword(field);
                if (!word.matches("(MAX|MIN)(IMI[SZ]E|IMUM)?")) {
                    throw lines.error("OBJSENSE must be MAX, MAXIMIZE, MIN or MINIMIZE");
                }
                draft.sense = word.startsWith("MAX") ? Sense.MAXIMIZE : Sense.MINIMIZE;
                senseGiven = true;
            }
        }
    }

    /** AFP's own writer, which ends the line with FREE, has not always kept to the limit. */
    private void readName(int field) {
        if (fields.to[field] - fields.from[field] > Limits.NAME_CHARS && !(fields.count == 3 && fields.is(2, "FREE"))) {
            throw lines.error(Limits.NAME_TOO_LONG);
        }
        draft.nameLeniently(fields.text(field).equals(MpsWriter.NO_NAME) ? "" : fields.text(field));
    }

    private void readData() {
        boolean triedFixed = fixedFirst && fields.splitFixed();
        Fault first = triedFixed ? readFields() : null;
        if (triedFixed && first == null) {
            return;
        }
        if (fixedFirst) {
            fields.splitFree();
        }
        Fault free = readFields();
        if (free == null) {
            return;
        }
        if (!fixedFirst && fields.splitFixed() && readFields() == null) {
            fixedFirst = true;
            return;
        }
        if (section.equals("BOUNDS") && declaresColumn()) {
            return;
        }
        Fault fault = first == null ? free : first;
        throw lines.error(fault.describe() + (lines.isUnterminated() ? "; the file seems cut short (no ENDATA)" : ""));
    }

    /** Only a line that names no known column in either form can bring a new one. */
    private boolean declaresColumn() {
        if (fixedFirst && fields.splitFixed() && bounds.read(true) == null) {
            return true;
        }
        fields.splitFree();
        return bounds.read(true) == null;
    }

    private @Nullable Fault readFields() {
        return switch (section) {
            case "COLUMNS" -> matrix.readColumn();
            case "ROWS", "LAZYCONS" -> matrix.readRow(false);
            case "USERCUTS" -> matrix.readRow(true);
            case "RHS" -> matrix.readSides(false);
            case "RANGES" -> matrix.readSides(true);
            case "BOUNDS" -> bounds.read(false);
            case "SOS" -> readOrderedSet();
            case "INDICATORS" -> readIndicator();
            case "QUADOBJ", "QMATRIX", "QSECTION" -> quadratic == null ? () -> "expected ROWS first" : quadratic.read();
            case "ENDATA" -> null;
            case "OBJSENSE", "OBJSENS", "OBJNAME" -> {
                readSetting(0);
                yield null;
            }
            default -> () -> "expected a section, such as ROWS";
        };
    }

    /** A set opens with {@code S1|S2 [SOS] [name] [priority]}; a member is {@code [set] column[:weight| weight]}. */
    private @Nullable Fault readOrderedSet() {
        if (fields.count == 0 || fields.count > 4) {
            return () -> "expected an SOS header or member";
        }
        boolean member = fields.count == 2 && fields.find(0, draft.columnNames) >= 0 && !Double.isNaN(fields.number(1));
        boolean header = fields.is(0, "S1") || fields.is(0, "S2");
        if (header && !member && (fields.count != 3 || fields.is(1, "SOS") || fields.find(1, draft.columnNames) < 0)) {
            int name = fields.count > 2 && fields.is(1, "SOS") ? 2 : 1;
            draft.disjunctions.openSet(name < fields.count ? fields.text(name) : "", fields.is(0, "S1") ? 1 : 2);
            return null;
        }
        int name = fields.count - 1;
        double weight = Double.NaN;
        int colon = fields.text(name).lastIndexOf(':');
        if (name > 0 && !Double.isNaN(fields.number(name))) {
            weight = fields.number(name--);
        } else if (colon > 0 && fields.find(name, draft.columnNames) < 0) {
            int end = fields.to[name];
            fields.to[name] -= fields.text(name).length() - colon;
            weight = Numbers.parse(lines.chars, fields.to[name] + 1, end);
            if (Double.isNaN(weight)) {
                return Fault.notANumber(Lines.text(lines.chars, fields.to[name] + 1, end));
            }
        }
        int column = fields.find(name, draft.columnNames);
        if (column < 0) {
            return Fault.unknown("SOS column", fields.text(name), draft.columnNames);
        }
        draft.disjunctions.addMember(column, weight, lines.number());
        return null;
    }

    private @Nullable Fault readIndicator() {
        if (fields.count != 4 || !fields.is(0, "IF")) {
            return () -> "expected IF, a row, a binary column and 0 or 1";
        }
        int row = fields.find(1, draft.rowNames);
        int column = fields.find(2, draft.columnNames);
        if (row < 0 || draft.dropped.get(row)) {
            return Fault.unknown("row", fields.text(1), draft.rowNames);
        }
        if (column < 0) {
            return Fault.unknown("column", fields.text(2), draft.columnNames);
        }
        draft.disjunctions.addIndicator(row, column, fields.number(3), lines.number());
        return null;
    }

    private Model finish() {
        if (!section.equals("ENDATA")) {
            throw new BadInput("the file ends without ENDATA; it is probably cut short", lines.number(), "");
        }
        if (!hasRows) {
            throw new BadInput("the file has no ROWS section");
        }
        if (pulpMaximizeLine > 0 && !senseGiven) {
            draft.sense = Sense.MAXIMIZE;
            lines.warnOnce("sense", "maximising, as PuLP's comment says; most solvers ignore it", pulpMaximizeLine);
        }
        if (lpSolveLine > 0) {
            followLpSolve();
        }
        if (glpkLine > 0) {
            keepSignOfConstant("GLPK", glpkLine);
        }
        if (quadratic != null) {
            quadratic.finish();
        }
        matrix.finish();
        bounds.finish(matrix.markedIntegers);
        return draft.toModel();
    }

    /** lp_solve writes the constant of the objective as it would be minimised, without the usual change of sign. */
    private void followLpSolve() {
        if (draft.sense == Sense.MINIMIZE) {
            keepSignOfConstant("lp_solve", lpSolveLine);
        }
        if (lpSolveMaximizeLine > 0 && !senseGiven) {
            lines.warnOnce(
                    "sense",
                    "lp_solve has negated the objective of a maximisation; it is minimised, so its value has the other sign",
                    lpSolveMaximizeLine);
        }
    }

    private void keepSignOfConstant(String writer, long line) {
        if (draft.constant != 0) {
            draft.constant = -draft.constant;
            lines.warnOnce(
                    "constant",
                    "the objective's constant is " + Numbers.format(draft.constant) + ", as " + writer
                            + " means it; other solvers negate it",
                    line);
        }
    }
}
