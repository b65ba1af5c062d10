package dev.afp.io.lp;

import dev.afp.io.draft.Draft;
import dev.afp.io.text.Lines;
import java.io.IOException;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Reads one constraint: {@code [name:] [binary = value ->] side comparison side [comparison constant]}. Xpress writes a set as a row that ends in {@code = S1} or {@code = S2}. */
final class RowReader {
    /** Marks the second half of a ranged row, which the writer splits because other solvers read no ranges. */
    static final String UPPER_HALF = "#max";

    private final Lexer lexer;
    private final Expression expression;
    private final Draft draft;
    private final Lines lines;
    private final BitSet unnamed = new BitSet();
    private int previousRow = -1;
    private int previousStart;
    private int previousIndicator;
    private double previousIndicatorValue;

    /** The S1 and S2 that have ended sets. */
    private final Map<String, Token> setTypes = new TreeMap<>();

    RowReader(Lexer lexer, Expression expression, Draft draft, Lines lines) {
        this.lexer = lexer;
        this.expression = expression;
        this.draft = draft;
        this.lines = lines;
    }

    void read(boolean keep) throws IOException {
        Token name = null;
        if (lexer.peek().is(Token.Kind.NAME) && lexer.peek(1).is(Token.Kind.COLON)) {
            name = lexer.next();
            lexer.next();
        }
        long line = lexer.peek().line();
        int indicator = -1;
        double indicatorValue = 0;
        if (lexer.peek().is(Token.Kind.NAME)
                && lexer.peek(1).is(Token.Kind.EQUAL)
                && lexer.peek(3).is(Token.Kind.IMPLIES)) {
            indicator = expression.column(lexer.next(), null);
            draft.strays.clear(indicator);
            lexer.next();
            indicatorValue = lexer.peek().is(Token.Kind.NUMBER) ? lexer.peek().value() : Double.NaN;
            lexer.next();
            lexer.next();
        }
        expression.clear();
        double left = expression.readSide(1, false);
        if (indicator < 0 && left == 0 && endsAsSet()) {
            readSet(name, line);
            return;
        }
        double[] sides = readComparisons(left);
        boolean sameCondition = indicator == previousIndicator && indicatorValue == previousIndicatorValue;
        if (!keep || (sameCondition && name != null && completesRange(name, sides))) {
            return;
        }
        int row = open(name);
        draft.rowLower.set(row, sides[0]);
        draft.rowUpper.set(row, sides[1]);
        previousRow = row;
        previousIndicator = indicator;
        previousIndicatorValue = indicatorValue;
        previousStart = draft.entryRow.size();
        for (int k = 0; k < expression.columns.size(); k++) {
            draft.addEntry(row, expression.columns.getInt(k), expression.coefficients.getDouble(k));
        }
        if (indicator >= 0) {
            draft.disjunctions.addIndicator(row, indicator, indicatorValue, line);
        }
    }

    private boolean endsAsSet() throws IOException {
        Token type = lexer.peek(1);
        if (!lexer.peek().is(Token.Kind.EQUAL)
                || !type.is(Token.Kind.NAME)
                || !type.text().matches("S[12]")
                || !lexer.peek(2).firstOnLine()) {
            return false;
        }
        if (draft.columnNames.find(type.text()) >= 0) {
            lines.warnOnce(
                    "set",
                    "'" + type.text() + "' is taken for the variable of that name, not for a type of SOS",
                    type.line());
            return false;
        }
        return true;
    }

    /** The coefficients are the weights. */
    private void readSet(@Nullable Token name, long line) throws IOException {
        lexer.next();
        Token type = lexer.next();
        setTypes.putIfAbsent(type.text(), type);
        draft.disjunctions.openSet(name == null ? "" : name.text(), type.text().equals("S1") ? 1 : 2);
        for (int k = 0; k < expression.columns.size(); k++) {
            draft.disjunctions.addMember(expression.columns.getInt(k), expression.coefficients.getDouble(k), line);
        }
    }

    /** To be called when all variables are known. */
    void finish() {
        setTypes.forEach((text, type) -> {
            if (draft.columnNames.find(text) >= 0) {
                throw lexer.error(type, "'" + text + "' could be a type of SOS or a variable; rename the variable");
            }
        });
    }

    private int open(@Nullable Token name) {
        if (name == null) {
            int row = draft.addRow("_C" + (draft.rowLower.size() + 1));
            unnamed.set(row);
            return row;
        }
        int earlier = draft.rowNames.find(name.chars(), 0, name.chars().length);
        int row = earlier >= 0 ? draft.addRow(name.text()) : draft.addRow(name.chars(), 0, name.chars().length);
        if (earlier >= 0 && !unnamed.get(earlier)) {
            lines.warnOnce(
                    "row name",
                    "there is already a row named '" + name.text() + "', so this one is called '"
                            + draft.rowNames.name(row) + "'; any others like it are numbered too",
                    name.line());
        }
        return row;
    }

    /** Reads what follows the left side, whose constant is given. Returns the lower and the upper side. */
    private double[] readComparisons(double left) throws IOException {
        double[] sides = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
        boolean constantFirst = expression.columns.isEmpty();
        Token comparison = lexer.next();
        if (!comparison.isComparison()) {
            throw lexer.error(
                    comparison,
                    "expected +, -, <=, >= or ="
                            + (comparison.is(Token.Kind.NAME) ? " before '" + comparison.text() + "'" : ""));
        }
        double middle = expression.readSide(constantFirst ? 1 : -1, true);
        boolean third = lexer.peek().isComparison() && !(lexer.peek().firstOnLine() && expression.columns.isEmpty());
        if (constantFirst && (third || !expression.columns.isEmpty())) {
            limit(sides, comparison, true, left - middle);
        } else {
            limit(sides, comparison, false, middle - left);
        }
        if (third) {
            Token second = lexer.next();
            int terms = expression.columns.size();
            double right = expression.readSide(1, true);
            boolean sameWay = second.kind() == comparison.kind() && !second.is(Token.Kind.EQUAL);
            if (!constantFirst || !sameWay || expression.columns.size() > terms) {
                throw lexer.error(second, "a row with two comparisons must read: number <= terms <= number");
            }
            limit(sides, second, false, right - middle);
        }
        return sides;
    }

    private void limit(double[] sides, Token comparison, boolean turned, double value) {
        if (Double.isNaN(value)) {
            throw lexer.error(comparison, "infinite constants cancel in this row");
        }
        if (!comparison.is(turned ? Token.Kind.AT_LEAST : Token.Kind.AT_MOST)) {
            sides[0] = draft.asLower(value);
        }
        if (!comparison.is(turned ? Token.Kind.AT_MOST : Token.Kind.AT_LEAST)) {
            sides[1] = draft.asUpper(value);
        }
    }

    /** Folds {@code X#max: terms <= u} into a row {@code X: terms >= l} just before it, which means the same. */
    private boolean completesRange(Token name, double[] sides) {
        int size = expression.columns.size();
        if (previousRow < 0
                || sides[0] > Double.NEGATIVE_INFINITY
                || draft.rowUpper.getDouble(previousRow) < Double.POSITIVE_INFINITY
                || draft.entryRow.size() - previousStart != size
                || !name.text().equals(draft.rowNames.name(previousRow) + UPPER_HALF)
                || !expression.columns.equals(draft.entryColumn.subList(previousStart, previousStart + size))
                || !expression.coefficients.equals(draft.entryValue.subList(previousStart, previousStart + size))) {
            return false;
        }
        draft.rowUpper.set(previousRow, sides[1]);
        return true;
    }
}
