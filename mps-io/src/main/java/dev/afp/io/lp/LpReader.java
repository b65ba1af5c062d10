package dev.afp.io.lp;

import dev.afp.io.draft.Disjunctions;
import dev.afp.io.draft.Draft;
import dev.afp.io.text.Lines;
import dev.afp.model.Model;
import dev.afp.model.Sense;
import java.io.IOException;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the LP format, section by section. */
public final class LpReader {
    private static final Pattern START = Pattern.compile(
            "(?is)(\\\\|/[*/]|(min|max)(imi[sz]e|imum)?\\b|subject\\s+to\\b|such\\s+that\\b|st\\b|s\\.t\\.).*");
    private static final Pattern NAME = Pattern.compile("\\\\\\s*Problem name:\\s*(\\S+)\\s*");

    private final Lines lines;
    private final Lexer lexer;
    private final Headers headers;
    private final Draft draft;
    private final Disjunctions disjunctions;
    private final Expression expression;
    private final RowReader rows;
    private final BitSet hasLower = new BitSet();
    private final BitSet binary = new BitSet();
    private final Map<Integer, Long> negativeUppers = new LinkedHashMap<>();
    private boolean hasObjective;

    private LpReader(Lines lines) {
        this.lines = lines;
        lexer = new Lexer(lines);
        headers = new Headers(lexer);
        draft = new Draft(lines);
        disjunctions = new Disjunctions(draft, lines);
        expression = new Expression(lexer, headers, draft);
        rows = new RowReader(lexer, expression, draft, disjunctions);
    }

    public static boolean canStartWith(String line) {
        return START.matcher(line).matches();
    }

    public static Model read(Lines lines) throws IOException {
        LpReader reader = new LpReader(lines);
        reader.readName();
        reader.readSections();
        return reader.finish();
    }

    private void readName() throws IOException {
        while (lines.next()) {
            String text = lines.text().strip();
            if (!text.isEmpty() && !text.startsWith("\\")) {
                lines.pushBack();
                return;
            }
            Matcher named = NAME.matcher(text);
            draft.name = named.matches() ? named.group(1) : draft.name;
        }
    }

    private void readSections() throws IOException {
        if (lexer.peek(1).is(Token.Kind.COLON) && lexer.peek().word().matches("m(in|ax).*")) {
            throw lexer.error(lexer.peek(), Lexer.LP_SOLVE);
        }
        for (Section section = nextHeader(); section != Section.END; section = nextHeader()) {
            if (section == Section.MINIMIZE || section == Section.MAXIMIZE) {
                readObjective(section);
                continue;
            }
            while (!lexer.peek().is(Token.Kind.END_OF_FILE) && !atHeader(section)) {
                switch (section) {
                    case CONSTRAINTS, USER_CUTS -> rows.read(section == Section.CONSTRAINTS);
                    case BOUNDS -> readBound();
                    case SOS -> readOrderedSet();
                    default -> declare(section, variable());
                }
            }
        }
        if (!lexer.peek().is(Token.Kind.END_OF_FILE)) {
            throw lexer.error(lexer.peek(), "text follows End");
        }
    }

    /** In a list of names, a keyword that is a known variable is that variable, unless it stands alone and first. */
    private boolean atHeader(Section current) throws IOException {
        Token token = lexer.peek();
        Section next = headers.peek();
        if (next == null || draft.columnNames.find(token.bytes(), 0, token.bytes().length) < 0) {
            return next != null;
        }
        boolean list = current == Section.GENERALS || current == Section.BINARIES || current == Section.SEMI_CONTINUOUS;
        boolean alone = token.firstOnLine() && lexer.peek(1).firstOnLine();
        if (list && alone && !(next == Section.END && lexer.peek(1).is(Token.Kind.END_OF_FILE))) {
            throw lexer.error(token, "'" + token.text() + "' could be a section or a variable; rename the variable");
        }
        return alone;
    }

    private Section nextHeader() throws IOException {
        Token token = lexer.peek();
        Section section = headers.peek();
        if (section == null) {
            throw lexer.error(
                    token,
                    token.is(Token.Kind.END_OF_FILE)
                            ? "there is no End"
                            : "expected +, - or a section such as Subject To"
                                    + (token.is(Token.Kind.NAME) ? " before '" + token.text() + "'" : ""));
        }
        if (section == Section.UNSUPPORTED) {
            throw lexer.error(token, "general and piecewise-linear constraints are not supported");
        }
        headers.skip();
        return section;
    }

    private void readObjective(Section section) throws IOException {
        if (hasObjective || lexer.peek().word().equals("multi")) {
            throw lexer.error(lexer.peek(), "a model can have only one objective");
        }
        hasObjective = true;
        draft.sense = section == Section.MAXIMIZE ? Sense.MAXIMIZE : Sense.MINIMIZE;
        if (lexer.peek().is(Token.Kind.NAME) && lexer.peek(1).is(Token.Kind.COLON) && headers.peek() == null) {
            lexer.next();
            lexer.next();
        }
        expression.clear();
        draft.constant = draft.coefficient(expression.readSide(1, false));
        for (int k = 0; k < expression.columns.size(); k++) {
            int column = expression.columns.getInt(k);
            draft.cost.set(column, draft.cost.getDouble(column) + expression.coefficients.getDouble(k));
        }
    }

    /** {@code [number comparison] variable [comparison number | free]}. */
    private void readBound() throws IOException {
        Token first = lexer.peek();
        boolean numberFirst = !first.is(Token.Kind.NAME) || first.isInfinity();
        double left = numberFirst ? number() : 0;
        Token comparison = numberFirst ? comparison() : first;
        int column = variable();
        if (numberFirst) {
            bound(column, comparison, true, left);
        }
        if (!numberFirst && lexer.peek().word().equals("free")) {
            lexer.next();
            draft.lower.set(column, Double.NEGATIVE_INFINITY);
            draft.upper.set(column, Double.POSITIVE_INFINITY);
            hasLower.set(column);
        } else if (!numberFirst || lexer.peek().isComparison()) {
            bound(column, comparison(), false, number());
        }
    }

    private void bound(int column, Token comparison, boolean turned, double value) {
        if (!comparison.is(turned ? Token.Kind.AT_LEAST : Token.Kind.AT_MOST)) {
            draft.lower.set(column, draft.asLower(value));
            hasLower.set(column);
        }
        if (!comparison.is(turned ? Token.Kind.AT_MOST : Token.Kind.AT_LEAST)) {
            draft.upper.set(column, draft.asUpper(value));
            if (value < 0) {
                negativeUppers.put(column, comparison.line());
            }
        }
    }

    private void declare(Section section, int column) {
        if (section == Section.SEMI_CONTINUOUS) {
            disjunctions.addSemiContinuous(column);
        } else {
            draft.integer.set(column);
            binary.set(column, binary.get(column) || section == Section.BINARIES);
        }
    }

    /** One piece of {@code [name:] S1:: x:1 y:2}. */
    private void readOrderedSet() throws IOException {
        Token name = lexer.next();
        if (!name.is(Token.Kind.NAME) || !lexer.next().is(Token.Kind.COLON)) {
            throw lexer.error(name, "an SOS must read: name: S1:: x:1 y:2");
        }
        if (lexer.peek().is(Token.Kind.COLON)) {
            lexer.next();
            if (!name.word().equals("s1") && !name.word().equals("s2")) {
                throw lexer.error(name, "an SOS must be of type S1 or S2");
            }
            disjunctions.openSet(name.word().equals("s1") ? 1 : 2);
        } else if (!lexer.peek().is(Token.Kind.NAME)) {
            disjunctions.addMember(expression.column(name), number());
        }
    }

    private int variable() throws IOException {
        Token token = lexer.next();
        if (!token.is(Token.Kind.NAME) || token.isInfinity()) {
            throw lexer.error(token, "expected a variable's name");
        }
        return expression.column(token);
    }

    private Token comparison() throws IOException {
        Token token = lexer.next();
        if (!token.isComparison()) {
            throw lexer.error(token, "expected <=, >=, = or free in a bound");
        }
        return token;
    }

    private double number() throws IOException {
        double sign = expression.readSigns();
        Token token = lexer.next();
        if (!token.is(Token.Kind.NUMBER) && !token.isInfinity()) {
            throw lexer.error(token, "expected a number");
        }
        return sign * (token.isInfinity() ? Double.POSITIVE_INFINITY : token.value());
    }

    private Model finish() {
        for (int j = binary.nextSetBit(0); j >= 0; j = binary.nextSetBit(j + 1)) {
            draft.lower.set(j, Math.max(0, draft.lower.getDouble(j)));
            draft.upper.set(j, Math.min(1, draft.upper.getDouble(j)));
        }
        negativeUppers.forEach((column, line) -> {
            if (!hasLower.get(column) && draft.upper.getDouble(column) < 0) {
                lines.warnOnce(
                        "negative",
                        "'" + draft.columnNames.name(column) + "' has a negative upper bound, and "
                                + "its lower bound stays 0; write -inf <= before it to free it",
                        line);
            }
        });
        disjunctions.reformulate();
        return draft.toModel();
    }
}
