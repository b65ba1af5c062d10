package dev.afp.io.lp;

import java.io.IOException;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells section headers from names: a header is a keyword that no colon or comparison follows on its line. */
final class Headers {
    private final Lexer lexer;
    private final Map<String, Section> sections = Section.bySpelling();
    private final Set<String> firstWords = new HashSet<>();
    private int length;

    Headers(Lexer lexer) {
        this.lexer = lexer;
        sections.keySet().forEach(spelling -> firstWords.add(spelling.split(" ", -1)[0]));
    }

    /** The section whose header comes next, if one does. */
    @Nullable
    Section peek() throws IOException {
        Token token = lexer.peek();
        if (!token.is(Token.Kind.NAME) || !firstWords.contains(token.word())) {
            return null;
        }
        Token second = lexer.peek(1);
        Section section = second.firstOnLine() ? null : sections.get(token.word() + " " + second.word());
        length = section == null ? 1 : 2;
        section = section == null ? sections.get(token.word()) : section;
        Token after = lexer.peek(length);
        if (section == null || after.firstOnLine()) {
            return section;
        }
        if (after.is(Token.Kind.COLON)) {
            boolean closesHeader = length == 2
                    || (section == Section.CONSTRAINTS && lexer.peek(2).firstOnLine());
            length++;
            return closesHeader ? section : null;
        }
        if (section == Section.SEMI_CONTINUOUS && lexer.peek(2).word().equals("continuous")) {
            length = 3;
            return section;
        }
        boolean takesSum = section == Section.MINIMIZE || section == Section.MAXIMIZE || section == Section.CONSTRAINTS;
        boolean signedBound = section == Section.BOUNDS && !lexer.peek(2).is(Token.Kind.NAME);
        boolean usedAsName = after.isComparison()
                || after.word().equals("free")
                || (after.is(Token.Kind.SIGN) && !takesSum && !signedBound);
        return usedAsName ? null : section;
    }

    /** Passes the header that {@link #peek} has just found. */
    void skip() throws IOException {
        for (int k = 0; k < length; k++) {
            lexer.next();
        }
    }
}
