package dev.afp.io.lp;

import dev.afp.io.text.BadInput;
import dev.afp.io.text.Limits;
import dev.afp.io.text.Lines;
import dev.afp.io.text.Numbers;
import java.io.IOException;
import java.util.Arrays;
import java.util.regex.Pattern;

/** Splits an LP file into tokens, with a few of look-ahead. */
final class Lexer {
    static final String LP_SOLVE = "this is lp_solve's LP dialect, which is not supported; convert it with: "
            + "lp_solve -parse FILE -wfmps model.mps";

    private static final char[] NO_CHARS = {};
    private static final String ENDS_NAME = "+-<>=:*^\\[]";

    /** A number that ends its line, or that a sign or a comparison follows. */
    private static final Pattern DIVISOR = Pattern.compile("(?s)\\s*[\\d.]+\\s*([-+<>=].*)?");

    private final Lines lines;
    private final Token[] ahead = new Token[8];
    private final boolean[] endsName = new boolean[128];
    private final char[] previousLine = new char[200];
    private int previousLength;
    private long previousNumber;
    private int first;
    private int buffered;
    private int at;
    private int end;
    private boolean freshLine;
    private boolean afterBracket;

    Lexer(Lines lines) {
        this.lines = lines;
        for (int c = 0; c < 128; c++) {
            endsName[c] = c <= ' ' || ENDS_NAME.indexOf(c) >= 0;
        }
    }

    Token peek() throws IOException {
        return peek(0);
    }

    Token peek(int distance) throws IOException {
        while (buffered <= distance) {
            ahead[(first + buffered) & 7] = scan();
            buffered++;
        }
        return ahead[(first + distance) & 7];
    }

    Token next() throws IOException {
        Token token = peek();
        first = (first + 1) & 7;
        buffered--;
        return token;
    }

    /** A fault at a token. The look-ahead may have left its line, whose text is then gone. */
    BadInput error(Token token, String problem) {
        boolean cutShort = token.is(Token.Kind.END_OF_FILE);
        String cause = problem + (cutShort ? "; the file seems cut short" : "");
        if (token.line() == lines.number() && !cutShort) {
            return lines.error(cause);
        }
        return new BadInput(cause, token.line(), token.line() == previousNumber ? previousText() : "");
    }

    private String previousText() {
        return Lines.text(previousLine, 0, previousLength);
    }

    private Token scan() throws IOException {
        while (true) {
            while (at < end && lines.chars[at] <= ' ') {
                at++;
            }
            if (at < end && lines.chars[at] != '\\' && !(freshLine && isSlashComment(lines.chars, at, end))) {
                return scanToken();
            }
            if (!nextLine()) {
                return new Token(Token.Kind.END_OF_FILE, NO_CHARS, 0, lines.number(), true);
            }
        }
    }

    /** Spreadsheet add-ins open a comment with a slash. Before a number it is a division, and before a star lp_solve's. */
    static boolean isSlashComment(char[] line, int from, int to) {
        if (line[from] != '/') {
            return false;
        }
        String rest = Lines.text(line, from + 1, to);
        return !rest.startsWith("*")
                && !rest.startsWith("/")
                && !DIVISOR.matcher(rest).matches();
    }

    private boolean nextLine() throws IOException {
        if (!freshLine && end > 0) {
            previousLength = Math.min(lines.end - lines.start, previousLine.length);
            previousNumber = lines.number();
            System.arraycopy(lines.chars, lines.start, previousLine, 0, previousLength);
        }
        freshLine = true;
        boolean more = lines.next();
        at = more ? lines.start : 0;
        end = more ? lines.end : 0;
        return more;
    }

    private Token scanToken() {
        int c = lines.chars[at];
        int following = charAt(at + 1);
        if (isDigit(c) || (c == '.' && isDigit(following))) {
            return scanNumber();
        }
        return switch (c) {
            case '+' -> symbol(Token.Kind.SIGN, 1, 1);
            case '-' -> following == '>' ? symbol(Token.Kind.IMPLIES, 2, 0) : symbol(Token.Kind.SIGN, 1, -1);
            case '<' -> {
                if (following == '-' && charAt(at + 2) == '>') {
                    throw lines.error(
                            "an equivalence (<->) is not supported; write an indicator row (->) for each value of the binary");
                }
                yield symbol(Token.Kind.AT_MOST, following == '=' ? 2 : 1, 0);
            }
            case '>' -> symbol(Token.Kind.AT_LEAST, following == '=' ? 2 : 1, 0);
            case '=' ->
                switch (following) {
                    case '<' -> symbol(Token.Kind.AT_MOST, 2, 0);
                    case '>' -> symbol(Token.Kind.AT_LEAST, 2, 0);
                    default -> symbol(Token.Kind.EQUAL, following == '=' ? 2 : 1, 0);
                };
            case ':' -> symbol(Token.Kind.COLON, 1, 0);
            case '*' -> symbol(Token.Kind.TIMES, 1, 0);
            case '^' -> symbol(Token.Kind.POWER, 1, 0);
            case '[' -> symbol(Token.Kind.OPEN, 1, 0);
            case ']' -> symbol(Token.Kind.CLOSE, 1, 0);
            default -> c == '/' && afterBracket ? symbol(Token.Kind.DIVIDED, 1, 0) : scanName();
        };
    }

    private int charAt(int position) {
        return position < end ? lines.chars[position] : ' ';
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    private Token symbol(Token.Kind kind, int length, double value) {
        at += length;
        return token(kind, NO_CHARS, value);
    }

    private Token token(Token.Kind kind, char[] chars, double value) {
        Token token = new Token(kind, chars, value, lines.number(), freshLine);
        freshLine = false;
        afterBracket = kind == Token.Kind.CLOSE;
        return token;
    }

    private Token scanNumber() {
        int from = at;
        if (freshLine && charAt(nameEnd(from)) == ':') {
            return scanName();
        }
        while (isDigit(charAt(at)) || charAt(at) == '.' || (charAt(at) == ',' && isDigit(charAt(at + 1)))) {
            at++;
        }
        int digits = charAt(at + 1) == '+' || charAt(at + 1) == '-' ? at + 2 : at + 1;
        if ((charAt(at) | 0x20) == 'e' && isDigit(charAt(digits))) {
            at = digits;
            while (isDigit(charAt(at))) {
                at++;
            }
        }
        double value = Numbers.parse(lines.chars, from, at);
        if (Double.isNaN(value)) {
            throw lines.error(Numbers.complaint(Lines.text(lines.chars, from, at)));
        }
        return token(Token.Kind.NUMBER, NO_CHARS, value);
    }

    private Token scanName() {
        int from = at;
        at = nameEnd(from);
        lines.requireText(from, at);
        if (lines.chars[from] == ';'
                || (lines.chars[from] == '/' && (charAt(from + 1) == '*' || charAt(from + 1) == '/'))) {
            throw lines.error(LP_SOLVE);
        }
        if (lines.chars[from] == '/' || lines.chars[from] == ',') {
            throw lines.error("a name cannot start with '" + lines.chars[from] + "'");
        }
        if (at - from > Limits.NAME_CHARS) {
            throw lines.error(Limits.NAME_TOO_LONG);
        }
        char[] name = Arrays.copyOfRange(lines.chars, from, at);
        if (name[0] >= 128 && Lines.text(name, 0, name.length).matches("(?s)[\\p{Sm}\\p{Pd}\\p{Z}].*")) {
            throw lines.error("a typographic sign or blank; write plain +, -, <=, >= and spaces");
        }
        return token(Token.Kind.NAME, name, 0);
    }

    /** Square brackets that close before the next blank belong to the name, with all that they hold. */
    private int nameEnd(int from) {
        int position = from;
        while (position < end) {
            int c = lines.chars[position];
            int after = c == '[' ? bracketEnd(position) : c < endsName.length && endsName[c] ? position : position + 1;
            if (after == position) {
                break;
            }
            position = after;
        }
        return position;
    }

    private int bracketEnd(int open) {
        int depth = 0;
        for (int position = open; position < end && lines.chars[position] > ' '; position++) {
            depth += lines.chars[position] == '[' ? 1 : lines.chars[position] == ']' ? -1 : 0;
            if (depth == 0) {
                return position + 1;
            }
        }
        return open;
    }
}
