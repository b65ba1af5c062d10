package dev.afp.io.lp;

import dev.afp.io.draft.Draft;
import dev.afp.io.text.Lines;
import java.io.IOException;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads what an LP file says of single variables: bounds, types, and membership of sets. */
final class Declarations {
    private final Lines lines;
    private final Lexer lexer;
    private final Expression expression;
    private final Draft draft;
    private final BitSet hasLower = new BitSet();
    private final BitSet hasUpper = new BitSet();
    private final BitSet binary = new BitSet();
    private final Map<Integer, Long> negativeUppers = new LinkedHashMap<>();
    private final Map<Integer, Long> underIntegers = new LinkedHashMap<>();
    private final Map<Integer, Double> thresholds = new LinkedHashMap<>();
    private String setName = "";

    Declarations(Lines lines, Lexer lexer, Expression expression, Draft draft) {
        this.lines = lines;
        this.lexer = lexer;
        this.expression = expression;
        this.draft = draft;
    }

    /** {@code [number comparison] variable [comparison number | free]}. */
    void readBound() throws IOException {
        Token first = lexer.peek();
        boolean numberFirst = !first.is(Token.Kind.NAME) || first.isInfinity();
        double left = numberFirst ? number() : 0;
        Token comparison = numberFirst ? comparison() : first;
        Token name = lexer.peek();
        int column = variable("among the bounds");
        if (numberFirst) {
            bound(column, comparison, true, left);
        }
        if (!numberFirst && lexer.peek().word().equals("free")) {
            free(column, lexer.next().line());
        } else if (lexer.peek().isComparison()) {
            bound(column, lexer.next(), false, number());
        } else if (!numberFirst) {
            throw lexer.error(
                    name, "expected <=, >=, = or free after '" + name.text() + "', which is no section that AFP knows");
        }
    }

    /** CBC writes a variable that has only an upper bound as that bound, and then as free. */
    private void free(int column, long line) {
        draft.lower.set(column, Double.NEGATIVE_INFINITY);
        hasLower.set(column);
        if (Double.isFinite(draft.upper.getDouble(column))) {
            lines.warnOnce(
                    "free",
                    "'" + draft.columnNames.name(column)
                            + "' is free, but keeps the upper bound given before, as in CBC; other solvers drop it",
                    line);
        }
    }

    private void bound(int column, Token comparison, boolean turned, double value) {
        if (!comparison.is(turned ? Token.Kind.AT_LEAST : Token.Kind.AT_MOST)) {
            draft.lower.set(column, draft.asLower(value));
            hasLower.set(column);
        }
        if (!comparison.is(turned ? Token.Kind.AT_MOST : Token.Kind.AT_LEAST)) {
            draft.upper.set(column, draft.asUpper(value));
            hasUpper.set(column);
            if (value < 0) {
                negativeUppers.put(column, comparison.line());
            }
        }
    }

    /** One name of a list. Xpress may follow a semi-continuous one with {@code >= threshold}. */
    void readName(Section section, String header) throws IOException {
        long line = lexer.peek().line();
        int column = variable("under " + header);
        if (section == Section.SEMI_CONTINUOUS || section == Section.SEMI_INTEGERS) {
            draft.disjunctions.setSemiContinuous(column, true);
            if (lexer.peek().is(Token.Kind.AT_LEAST)) {
                lexer.next();
                thresholds.put(column, draft.asLower(number()));
            }
        }
        if (section != Section.SEMI_CONTINUOUS) {
            draft.integer.set(column);
        }
        if (section == Section.BINARIES) {
            binary.set(column);
        } else if (section == Section.INTEGERS && !hasUpper.get(column)) {
            underIntegers.put(column, line);
        }
    }

    /** Reads {@code [name:] S1:: x:1 y:2} where a row is expected, if that is what comes. */
    boolean readSetAmongRows() throws IOException {
        int type = isColon(1) && !isColon(2) ? 2 : 0;
        if (!isColon(type + 1) || !isColon(type + 2)) {
            return false;
        }
        if (type > 0) {
            readOrderedSet();
        }
        do {
            readOrderedSet();
        } while (isMember());
        return true;
    }

    private boolean isColon(int distance) throws IOException {
        return lexer.peek(distance).is(Token.Kind.COLON);
    }

    /** Whether {@code x:1} comes next. The row {@code c: 1 x >= 2} starts alike, but goes on with a term or a comparison. */
    private boolean isMember() throws IOException {
        int weight = lexer.peek(2).is(Token.Kind.SIGN) ? 3 : 2;
        Token after = lexer.peek(weight + 1);
        return isColon(1)
                && lexer.peek(weight).is(Token.Kind.NUMBER)
                && (after.firstOnLine() ? !after.isComparison() : isColon(weight + 2));
    }

    /** One piece of {@code [name:] S1:: x:1 y:2}. */
    void readOrderedSet() throws IOException {
        Token name = lexer.next();
        if (!name.is(Token.Kind.NAME) || !lexer.next().is(Token.Kind.COLON)) {
            throw lexer.error(
                    name,
                    "an SOS must read: name: S1:: x:1 y:2"
                            + (name.is(Token.Kind.NAME) ? "; '" + name.text() + "' does not" : ""));
        }
        if (lexer.peek().is(Token.Kind.COLON)) {
            lexer.next();
            if (!name.word().equals("s1") && !name.word().equals("s2")) {
                throw lexer.error(name, "an SOS must be of type S1 or S2");
            }
            draft.disjunctions.openSet(setName, name.word().equals("s1") ? 1 : 2);
            setName = "";
        } else if (!lexer.peek().is(Token.Kind.NAME)) {
            draft.disjunctions.addMember(expression.column(name, "in an SOS"), number(), name.line());
        } else if (lexer.peek(1).is(Token.Kind.COLON) && lexer.peek(2).is(Token.Kind.COLON)) {
            setName = name.text();
        } else {
            throw lexer.error(name, "expected S1:: or S2:: after the name of SOS '" + name.text() + "'");
        }
    }

    private int variable(String place) throws IOException {
        Token token = lexer.next();
        if (!token.is(Token.Kind.NAME) || token.isInfinity()) {
            throw lexer.error(token, "expected a variable's name");
        }
        return expression.column(token, place);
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

    /** Applies what depends on several sections. */
    void finish() {
        thresholds.forEach((column, threshold) -> {
            // In Xpress a positive lower bound beside a threshold rules zero out.
            draft.disjunctions.setSemiContinuous(column, draft.lower.getDouble(column) <= 0);
            draft.lower.set((int) column, Math.max(threshold, draft.lower.getDouble(column)));
        });
        for (int j = binary.nextSetBit(0); j >= 0; j = binary.nextSetBit(j + 1)) {
            draft.lower.set(j, Math.max(0, draft.lower.getDouble(j)));
            draft.upper.set(j, Math.min(1, draft.upper.getDouble(j)));
        }
        negativeUppers.forEach((column, line) -> {
            if (!hasLower.get(column) && draft.upper.getDouble(column) < 0) {
                lines.warnOnce(
                        "negative",
                        "'" + draft.columnNames.name(column)
                                + "' has a negative upper bound, and its lower bound stays 0; write -inf <= before it to free it",
                        line);
            }
        });
        underIntegers.forEach((column, line) -> {
            if (!hasUpper.get(column) && !binary.get(column)) {
                lines.warnOnce(
                        "integers",
                        "'" + draft.columnNames.name(column)
                                + "' under Integers has no upper bound, as in CBC; Xpress would give it 1",
                        line);
            }
        });
    }
}
