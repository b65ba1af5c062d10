package dev.afp.io.lp;

import dev.afp.io.text.BadInput;
import dev.afp.io.text.Lines;
import dev.afp.io.text.NameTable;
import dev.afp.io.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * Finds names that were meant as formulas. The format lets a name hold brackets, slashes and any letter, so {@code 2 (x + y)}
 * and {@code x/2} would read as terms in new variables. What tools put between brackets, as in {@code x(a/b)}, is left alone.
 */
final class FormulaNames {
    private static final int MOST_WARNINGS = 20;
    private static final String ADVICE = "; multiply it out, and write each term as a number and a variable";

    private final Lines lines;
    private final NameTable variables;
    private final List<Token> suspects = new ArrayList<>();

    FormulaNames(Lines lines, NameTable variables) {
        this.lines = lines;
        this.variables = variables;
    }

    /** Looks at the first use of a name. */
    void note(Token name) {
        char[] chars = name.chars();
        int depth = 0;
        boolean odd = opens(chars[0]) || (chars.length > 5 && chars[chars.length - 1] == ')' && isFunction(chars));
        for (int k = 0; k < chars.length && !odd; k++) {
            char c = chars[k];
            depth += opens(c) ? 1 : closes(c) ? -1 : 0;
            odd = depth < 0 || (depth == 0 && (c == '/' || c == ';' || (c >= 128 && isOperator(c))));
        }
        if (odd || depth != 0) {
            suspects.add(name);
        }
    }

    private static boolean opens(char c) {
        return c == '(' || c == '[' || c == '{';
    }

    private static boolean closes(char c) {
        return c == ')' || c == ']' || c == '}';
    }

    /** Typographic signs, dashes, blanks, invisible characters, dots for products, and powers. */
    private static boolean isOperator(char c) {
        int type = Character.getType(c);
        return type == Character.MATH_SYMBOL
                || type == Character.DASH_PUNCTUATION
                || type == Character.SPACE_SEPARATOR
                || type == Character.FORMAT
                || "\u00b7\u00b2\u00b3".indexOf(c) >= 0;
    }

    private static boolean isFunction(char[] name) {
        int open = name[3] == '(' ? 3 : name[4] == '(' ? 4 : 0;
        return open > 0
                && " abs max min sum sqrt exp log "
                        .contains(" " + Lines.text(name, 0, open).toLowerCase(Locale.ROOT) + " ");
    }

    /** To be called when all variables are known. */
    void finish() {
        int warnings = 0;
        for (Token suspect : suspects) {
            String name = suspect.text();
            String[] operands = name.split("[^\\p{L}\\p{Nd}_.]+", -1);
            boolean ofVariables = Arrays.stream(operands).anyMatch(operand -> variables.find(operand) >= 0);
            int slash = name.indexOf('/');
            boolean divides =
                    slash > 0 && (ofVariables || (operands.length == 2 && !Double.isNaN(Numbers.parse(operands[1]))));
            if (name.indexOf('\u2212') >= 0 || (divides && variables.find(name.substring(0, slash)) >= 0)) {
                throw new BadInput(
                        "'" + name + "' is a formula, but would be read as one name" + ADVICE + ", with plain signs",
                        suspect.line(),
                        "");
            }
            boolean call = name.length() > 5 && name.endsWith(")") && isFunction(suspect.chars());
            if ((slash > 0 ? divides : !call || ofVariables) && warnings++ < MOST_WARNINGS) {
                lines.warnOnce(
                        "formula " + name,
                        "'" + name + "' is taken for the name of one variable. If it is part of a formula"
                                + ADVICE.replace(';', ','),
                        suspect.line());
            }
        }
    }
}
