package dev.afp.io.lp;

import dev.afp.io.draft.Draft;
import dev.afp.io.text.BadInput;
import dev.afp.io.text.Lines;
import dev.afp.model.Model;
import dev.afp.model.Sense;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the LP format, section by section. */
public final class LpReader {
    private static final Pattern START = Pattern.compile(
            "(?is)(\\\\|/|(min|max)(imi[sz]e|imum)?\\b|subject\\s+to\\b|such\\s+that\\b|st\\b|s\\.t\\.).*");
    private static final Pattern NAME = Pattern.compile("\\\\\\s*Problem name:\\s*(\\S+)\\s*");

    private final Lines lines;
    private final Lexer lexer;
    private final Headers headers;
    private final Draft draft;

    private final Expression expression;
    private final RowReader rows;
    private final Declarations declarations;
    private String header = "";
    private boolean hasObjective;

    private LpReader(Lines lines) {
        this.lines = lines;
        lexer = new Lexer(lines);
        draft = new Draft(lines);
        headers = new Headers(lexer, lines, draft.columnNames);
        expression = new Expression(lexer, headers, draft, new FormulaNames(lines, draft.columnNames));
        rows = new RowReader(lexer, expression, draft, lines);
        declarations = new Declarations(lines, lexer, expression, draft);
    }

    public static boolean canStartWith(String line) {
        return START.matcher(line).matches();
    }

    public static Model read(Lines lines) throws IOException {
        LpReader reader = new LpReader(lines);
        reader.readOpeningComments();
        reader.readSections();
        reader.rows.finish();
        reader.declarations.finish();
        reader.expression.formulas.finish();
        return reader.draft.toModel();
    }

    private void readOpeningComments() throws IOException {
        while (lines.next()) {
            String text = lines.text().strip();
            if (!text.isEmpty()
                    && !text.startsWith("\\")
                    && !Lexer.isSlashComment(text.toCharArray(), 0, text.length())) {
                lines.pushBack();
                return;
            }
            Matcher named = NAME.matcher(text);
            if (named.matches()) {
                draft.nameLeniently(BadInput.printable(named.group(1)));
            }
            draft.readComment(text);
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
                    case CONSTRAINTS, LAZY_CONSTRAINTS, USER_CUTS -> {
                        if (!declarations.readSetAmongRows()) {
                            rows.read(section != Section.USER_CUTS);
                        }
                    }
                    case BOUNDS -> declarations.readBound();
                    case SOS -> declarations.readOrderedSet();
                    default -> declarations.readName(section, header);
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
        if (next == null || draft.columnNames.find(token.chars(), 0, token.chars().length) < 0) {
            return next != null;
        }

        boolean alone = token.firstOnLine() && lexer.peek(1).firstOnLine();
        if (current.isList() && alone && !(next == Section.END && lexer.peek(1).is(Token.Kind.END_OF_FILE))) {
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
        header = headers.skip();
        if (section == Section.UNSUPPORTED) {
            throw lexer.error(
                    token,
                    "the section '" + header
                            + "' is not supported: AFP has no general or piecewise-linear constraints or partial integers, and reads sets under SOS");
        }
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
        expression.inObjective = true;
        draft.constant = draft.coefficient(expression.readSide(1, false));
        expression.inObjective = false;
        for (int k = 0; k < expression.columns.size(); k++) {
            int column = expression.columns.getInt(k);
            draft.cost.set(column, draft.cost.getDouble(column) + expression.coefficients.getDouble(k));
        }
    }
}
