package dev.afp.io.lp;

import dev.afp.io.draft.Disjunctions;
import dev.afp.io.draft.Draft;
import java.io.IOException;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Reads one constraint: {@code [name:] [binary = value ->] side comparison side [comparison constant]}. */
final class RowReader {
    /** Marks the second half of a ranged row, which the writer splits because other solvers read no ranges. */
    static final String UPPER_HALF = "#max";

    private final Lexer lexer;
    private final Expression expression;
    private final Draft draft;
    private final Disjunctions disjunctions;
    private final BitSet unnamed = new BitSet();
    private int previousRow = -1;
    private int previousStart;

    RowReader(Lexer lexer, Expression expression, Draft draft, Disjunctions disjunctions) {
        this.lexer = lexer;
        this.expression = expression;
        this.draft = draft;
        this.disjunctions = disjunctions;
    }

    void read(boolean keep) throws IOException {
        Token name = null;
        if (lexer.peek().is(Token.Kind.NAME) && lexer.peek(1).is(Token.Kind.COLON)) {
            name = lexer.next();
            lexer.next();
        }
        int indicator = -1;
        double indicatorValue = 0;
        if (lexer.peek().is(Token.Kind.NAME)
                && lexer.peek(1).is(Token.Kind.EQUAL)
                && lexer.peek(3).is(Token.Kind.IMPLIES)) {
            indicator = expression.column(lexer.next());
            lexer.next();
            indicatorValue = lexer.peek().is(Token.Kind.NUMBER) ? lexer.peek().value() : Double.NaN;
            lexer.next();
            lexer.next();
        }
        double[] sides = readComparisons();
        if (!keep || (indicator < 0 && name != null && completesRange(name, sides))) {
            return;
        }
        int row = open(name);
        draft.rowLower.set(row, sides[0]);
        draft.rowUpper.set(row, sides[1]);
        previousRow = indicator < 0 ? row : -1;
        previousStart = draft.entryRow.size();
        for (int k = 0; k < expression.columns.size(); k++) {
            draft.addEntry(row, expression.columns.getInt(k), expression.coefficients.getDouble(k));
        }
        if (indicator >= 0) {
            disjunctions.addIndicator(row, indicator, indicatorValue);
        }
    }

    private int open(@Nullable Token name) {
        if (name == null) {
            int row = draft.addRow("_C" + (draft.rowLower.size() + 1));
            unnamed.set(row);
            return row;
        }
        int earlier = draft.rowNames.find(name.bytes(), 0, name.bytes().length);
        if (earlier >= 0 && !unnamed.get(earlier)) {
            throw lexer.error(name, "there is already a row named '" + name.text() + "'");
        }
        return earlier >= 0 ? draft.addRow(name.text()) : draft.addRow(name.bytes(), 0, name.bytes().length);
    }

    /** Returns the lower and the upper side. */
    private double[] readComparisons() throws IOException {
        double[] sides = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
        expression.clear();
        double left = expression.readSide(1, false);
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
