package dev.afp.io.lp;

import dev.afp.io.draft.Draft;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A linear sum, read from tokens. Terms on the right of a comparison are added with their signs turned. */
final class Expression {
    final IntArrayList columns = new IntArrayList();
    final DoubleArrayList coefficients = new DoubleArrayList();
    final FormulaNames formulas;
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
        return token.is(Token.Kind.SIGN) || token.is(Token.Kind.NUMBER) || isVariable(token);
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
        if (lexer.peek().is(Token.Kind.TIMES)) {
            throw lexer.error(token, "a product must be a number times a variable: AFP solves linear models only");
        }
        return 0;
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
