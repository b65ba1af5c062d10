package dev.afp.io.lp;

import dev.afp.io.text.Lines;
import dev.afp.io.text.NameTable;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Tells section headers from names: a header is a keyword that no colon or comparison follows on its line. */
final class Headers {
    private final Lexer lexer;
    private final Lines lines;
    private final NameTable variables;
    private final Map<String, Section> reserved = Section.bySpelling(true);
    private final Map<String, Section> unreserved = Section.bySpelling(false);
    private final Set<String> firstWords = new HashSet<>();
    private int length;

    Headers(Lexer lexer, Lines lines, NameTable variables) {
        this.lexer = lexer;
        this.lines = lines;
        this.variables = variables;
        for (Map<String, Section> sections : List.of(reserved, unreserved)) {
            for (String spelling : sections.keySet()) {
                firstWords.add(spelling.split(" ", -1)[0]);
            }
        }
    }

    /** The section whose header comes next, if one does. */
    @Nullable
    Section peek() throws IOException {
        Token token = lexer.peek();
        if (!token.is(Token.Kind.NAME) || !firstWords.contains(token.word())) {
            return null;
        }
        Section section = match(reserved);
        return section == null ? peekUnreserved(token) : isHeader(section) ? section : null;
    }

    /** Whether a header comes next where a term could. Of the unreserved ones, only that of the rows can. */
    boolean endsSum() throws IOException {
        Section section = peek();
        return section == Section.CONSTRAINTS || (section != null && match(reserved) != null);
    }

    /** The section of the next two words, or else of the next one. The two may be joined by a hyphen. */
    private @Nullable Section match(Map<String, Section> sections) throws IOException {
        String first = lexer.peek().word();
        int second = first.startsWith("semi")
                        && lexer.peek(1).is(Token.Kind.SIGN)
                        && lexer.peek(1).value() < 0
                ? 2
                : 1;
        String lead = first.equals("semis") ? "semi" : first;
        Section section = lexer.peek(second).firstOnLine()
                ? null
                : sections.get(lead + " " + lexer.peek(second).word());
        length = section == null ? 1 : second + 1;
        return section == null ? sections.get(first) : section;
    }

    private boolean isHeader(Section section) throws IOException {
        Token after = lexer.peek(length);
        if (after.firstOnLine()) {
            return true;
        }
        if (after.is(Token.Kind.COLON)) {
            return length++ > 1
                    || (section == Section.CONSTRAINTS && lexer.peek(2).firstOnLine());
        }
        // Gurobi may say how lazy the constraints are.
        if (section == Section.LAZY_CONSTRAINTS
                && after.is(Token.Kind.NUMBER)
                && lexer.peek(length + 1).firstOnLine()) {
            length++;
            return true;
        }
        boolean takesSum = section == Section.MINIMIZE
                || section == Section.MAXIMIZE
                || section == Section.CONSTRAINTS
                || section == Section.LAZY_CONSTRAINTS;
        boolean signedBound = section == Section.BOUNDS && !lexer.peek(2).is(Token.Kind.NAME);
        return !after.isComparison()
                && !after.word().equals("free")
                && !(after.is(Token.Kind.SIGN) && !takesSum && !signedBound);
    }

    /** Such a word is a header only if it has its line to itself, and no variable has that name. */
    private @Nullable Section peekUnreserved(Token token) throws IOException {
        Section section = token.firstOnLine() ? match(unreserved) : null;
        if (section == null || !lexer.peek(length).firstOnLine()) {
            return null;
        }
        if (variables.find(token.chars(), 0, token.chars().length) >= 0) {
            lines.warnOnce(
                    "keyword",
                    "'" + token.text() + "' is taken for the variable of that name, not for a section",
                    token.line());
            return null;
        }
        return section;
    }

    /** Passes the header that {@link #peek} has just found, and returns its words. */
    String skip() throws IOException {
        StringJoiner words = new StringJoiner(" ");
        for (int k = 0; k < length; k++) {
            Token token = lexer.next();
            if (token.is(Token.Kind.NAME)) {
                words.add(token.text());
            }
        }
        return words.toString();
    }
}
