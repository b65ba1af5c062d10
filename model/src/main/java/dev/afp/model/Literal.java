package dev.afp.model;

import java.util.Objects;

/** Reads an expression as a condition: a binary variable, or one minus such a variable. */
final class Literal {
    private Literal() {}

    /** {@code where} names its use, for the message that refuses any other expression. */
    static Indicator of(Expression condition, String where) {
        TermList sum = Objects.requireNonNull(condition, () -> "a condition of " + where + " is null")
                .merged();
        boolean single = sum.variables.length == 1 && sum.variables[0].isBinary();
        if (single && Math.abs(sum.coefficients[0]) == 1 && sum.constant == (sum.coefficients[0] > 0 ? 0 : 1)) {
            return new Indicator(sum.variables[0], sum.coefficients[0] > 0);
        }
        throw new IllegalArgumentException(
                "the condition '" + condition + "' of " + where + " is not binary; give a binary variable, or not(it)");
    }
}
