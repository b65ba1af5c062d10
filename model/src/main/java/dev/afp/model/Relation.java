package dev.afp.model;

/** {@code lower <= expression <= upper}, as a value that belongs to no model. It is immutable. */
public final class Relation {
    final TermList left;
    private final double lower;
    private final double upper;

    Relation(TermList left, double lower, double upper) {
        this.left = left;
        this.lower = lower;
        this.upper = upper;
    }

    /** {@return the terms; any constant has moved to the sides} */
    public Expression expression() {
        return left;
    }

    /** {@return the lower side, or negative infinity} */
    public double lower() {
        return lower;
    }

    /** {@return the upper side, or positive infinity} */
    public double upper() {
        return upper;
    }

    /**
     * Checks the relation as {@link Solution#check()} checks a row.
     *
     * @param solution a point of a model that has its variables
     * @return whether it holds within the tolerance
     */
    public boolean holdsAt(Solution solution) {
        return left.isWithin(lower, upper, solution::value);
    }

    String text(int mostTerms) {
        String sum = left.text(mostTerms);
        if (lower == upper) {
            return sum + " = " + TermList.text(lower);
        }
        if (Double.isInfinite(upper)) {
            return sum + " >= " + TermList.text(lower);
        }
        return (Double.isFinite(lower) ? TermList.text(lower) + " <= " : "") + sum + " <= " + TermList.text(upper);
    }

    @Override
    public String toString() {
        return text(TermList.TERMS_SHOWN);
    }
}
