package dev.afp.io.lp;

import dev.afp.io.draft.Draft;
import dev.afp.io.text.BadInput;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A linear sum, read from tokens. Terms on the right of a comparison are added with their signs turned. */
final class Expression {
    final IntArrayList columns = new IntArrayList();
    final DoubleArrayList coefficients = new DoubleArrayList();
    final FormulaNames formulas;
    /** Only there may it have quadratic terms, which go straight to the draft. */
    boolean inObjective;

    private final Lexer lexer;
    private final Headers headers;
    private final Draft draft;

    Expression(Lexer lexer, Headers headers, Draft draft, FormulaNames formulas) {
        this.formulas = formulas;
        this.lexer = lexer;
        this.headers = headers;
        this.draft = draft;
    }

    void clear() {
        columns.clear();
        coefficients.clear();
    }

    /**
     * Adds the terms of one side, times {@code factor}, and returns the sum of its constants. A right side ends with its
     * line, unless it is the first to hold variables: the next row may start with a sign.
     */
    double readSide(double factor, boolean right) throws IOException {
        boolean hadVariables = !columns.isEmpty();
        double constant = 0;
        for (boolean first = true; ; first = false) {
            Token token = lexer.peek();
            boolean endsWithLine = right && (hadVariables || columns.isEmpty());
            if (first ? !startsTerm(token) : !token.is(Token.Kind.SIGN) || (endsWithLine && token.firstOnLine())) {
                if (first && right) {
                    throw lexer.error(token, "expected a number after the comparison");
                }
                return constant;
            }
            constant += readTerm(factor, right);
        }
    }

    private boolean startsTerm(Token token) throws IOException {
        return token.is(Token.Kind.SIGN)
                || token.is(Token.Kind.NUMBER)
                || token.is(Token.Kind.OPEN)
                || isVariable(token);
    }

    private boolean isVariable(Token token) throws IOException {
        if (!token.is(Token.Kind.NAME)) {
            return false;
        }
        // Within a line, only a header of two words can be told from a variable.
        Token next = lexer.peek(1);
        boolean mayBeHeader = token.firstOnLine() || (next.is(Token.Kind.NAME) && !next.firstOnLine());
        return !next.is(Token.Kind.COLON) && !(mayBeHeader && headers.endsSum());
    }

    /** Returns the term's value if it is a constant, else 0. */
    private double readTerm(double factor, boolean right) throws IOException {
        double value = readSigns();
        Token token = lexer.peek();
        if (token.is(Token.Kind.OPEN)) {
            if (!inObjective) {
                throw lexer.error(token, BadInput.QUADRATIC_ROW);
            }
            readBrackets(value);
            return 0;
        }
        if (token.is(Token.Kind.NUMBER) || token.isInfinity()) {
            value *= lexer.next().isInfinity() ? Double.POSITIVE_INFINITY : token.value();
            boolean times = lexer.peek().is(Token.Kind.TIMES);
            if (times) {
                lexer.next();
            }
            token = lexer.peek();
            if (!times && (!isVariable(token) || (right && (token.firstOnLine() || headers.endsSum())))) {
                return value;
            }
        }
        if (!isVariable(token) || token.isInfinity()) {
            throw lexer.error(token, "expected a variable or a number");
        }
        if (token.chars().length == 3 && token.word().equals("nan")) {
            throw lexer.error(token, "NaN is not a number, and cannot name a variable");
        }
        boolean alone = token.firstOnLine() && lexer.peek(1).firstOnLine();
        int known = draft.columnNames.size();
        int column =
                column(lexer.next(), alone ? "alone on its line" : right && factor < 0 ? "on the right side" : null);
        if (column < known) {
            draft.strays.clear(column);
        }
        columns.add(column);
        coefficients.add(draft.coefficient(factor * value));
        if (lexer.peek().is(Token.Kind.TIMES) || lexer.peek().is(Token.Kind.POWER)) {
            throw lexer.error(
                    token,
                    inObjective
                            ? "a product must be a number times a variable, or stand in [ ... ] / 2"
                            : "a product must be a number times a variable; " + BadInput.QUADRATIC_ROW);
        }
        return 0;
    }

    /** Reads {@code [ 2 x ^ 2 + 4 x * y ] / 2}. Readers disagree about brackets without the divisor. */
    private void readBrackets(double sign) throws IOException {
        lexer.next();
        for (boolean first = true; !lexer.peek().is(Token.Kind.CLOSE); first = false) {
            if (!first && !lexer.peek().is(Token.Kind.SIGN)) {
                throw lexer.error(lexer.peek(), "expected +, - or ] among the quadratic terms");
            }
            double value = sign * readSigns();
            if (lexer.peek().is(Token.Kind.NUMBER)) {
                value *= lexer.next().value();
                skip(Token.Kind.TIMES);
            }
            int left = readFactor();
            boolean isSquare = skip(Token.Kind.POWER);
            if (isSquare ? !skipTwo() : !skip(Token.Kind.TIMES)) {
                throw lexer.error(
                        lexer.peek(), "a term in brackets must be a square, as x ^ 2, or a product, as x * y");
            }
            draft.products.add(left, isSquare ? left : readFactor(), draft.coefficient(value) / 2);
        }
        Token close = lexer.next();
        if (!skip(Token.Kind.DIVIDED) || !skipTwo()) {
            throw lexer.error(
                    close, "the objective's brackets must be followed by / 2, and hold twice its quadratic terms");
        }
    }

    private int readFactor() throws IOException {
        if (!lexer.peek().is(Token.Kind.NAME)) {
            throw lexer.error(lexer.peek(), "expected a variable among the quadratic terms");
        }
        int column = column(lexer.next(), null);
        draft.strays.clear(column);
        return column;
    }

    private boolean skip(Token.Kind kind) throws IOException {
        boolean found = lexer.peek().is(kind);
        if (found) {
            lexer.next();
        }
        return found;
    }

    private boolean skipTwo() throws IOException {
        return lexer.peek().value() == 2 && skip(Token.Kind.NUMBER);
    }

    double readSigns() throws IOException {
        double sign = 1;
        while (lexer.peek().is(Token.Kind.SIGN)) {
            sign *= lexer.next().value();
        }
        return sign;
    }

    /** The column of that name. If it is new it is added, and suspected if an unlikely place is given. */
    int column(Token name, @Nullable String unlikelyPlace) {
        char[] chars = name.chars();
        int column = draft.columnNames.find(chars, 0, chars.length);
        column = column >= 0 ? column : draft.lookalikeOf(chars, 0, chars.length);
        if (column >= 0) {
            return column;
        }
        column = draft.addColumn(chars, 0, chars.length);
        formulas.note(name);
        if (unlikelyPlace != null) {
            draft.strays.suspect(column, unlikelyPlace, name.line());
        }
        return column;
    }
}
