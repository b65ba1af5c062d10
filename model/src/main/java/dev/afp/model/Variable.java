package dev.afp.model;

import dev.afp.sparse.Bounds;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A decision variable. It is immutable, and belongs to the builder that made it, to that builder's models, and to the
 * models that are {@linkplain Model#toBuilder() edited} from those. An edit of its bounds gives an equal variable, which
 * {@link Model#own(Variable)} finds.
 *
 * <p>In a {@link Term}, a variable may also stand for the result of one of the {@link Functions}.
 */
@SuppressWarnings("InconsistentHashCode")
public final class Variable extends Expression {
    private final int index;
    private final String name;
    private final double lower;
    private final double upper;
    private final boolean integer;
    private final boolean semiContinuous;
    private final @Nullable Definition definition;

    /** The variable as it was before any edit; null if that is this one. */
    private final @Nullable Variable origin;

    Variable(int index, String name, double lower, double upper, boolean integer, boolean orZero) {
        this(index, name, lower, upper, integer, orZero, null, null);
    }

    Variable(Definition definition) {
        this(
                -1,
                definition.text(),
                definition.isBinary() ? 0 : Double.NEGATIVE_INFINITY,
                definition.isBinary() ? 1 : Double.POSITIVE_INFINITY,
                definition.isBinary(),
                false,
                definition,
                null);
    }

    private Variable(
            int index,
            String name,
            double lower,
            double upper,
            boolean integer,
            boolean orZero,
            @Nullable Definition definition,
            @Nullable Variable origin) {
        this.index = index;
        this.name = name;
        this.lower = Bounds.lower(lower, name);
        this.upper = Bounds.upper(upper, name);
        this.integer = integer;
        semiContinuous = orZero && (lower > 0 || upper < 0);
        this.definition = definition;
        this.origin = origin;
    }

    Variable withBounds(double newLower, double newUpper, boolean orZero) {
        return new Variable(index, name, newLower, newUpper, integer, orZero, null, first());
    }

    private Variable first() {
        return origin == null ? this : origin;
    }

    /** {@return the position in {@link Model#variables()}; -1 for the result of a function} */
    public int index() {
        return index;
    }

    /** {@return the name, which is unique among the model's variables} */
    public String name() {
        return name;
    }

    /** {@return the lower bound, or negative infinity} */
    public double lower() {
        return lower;
    }

    /** {@return the upper bound, or positive infinity} */
    public double upper() {
        return upper;
    }

    /** {@return whether the variable must take a whole value} */
    public boolean isInteger() {
        return integer;
    }

    /** {@return whether the variable may also be zero, although its bounds exclude that} */
    public boolean isSemiContinuous() {
        return semiContinuous;
    }

    /** Whether this is one of the given variables, or an edit of one. */
    boolean isIn(List<Variable> variables) {
        return index >= 0 && index < variables.size() && equals(variables.get(index));
    }

    boolean isBinary() {
        return integer && lower >= 0 && upper <= 1;
    }

    boolean isFunction() {
        return definition != null;
    }

    Definition definition() {
        return Objects.requireNonNull(definition);
    }

    @Override
    long size() {
        return 1;
    }

    @Override
    int longestList() {
        return 1;
    }

    @Override
    double addTo(TermSink sink, double factor) {
        sink.term(factor, this);
        return 0;
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
        return other == this || (other instanceof Variable variable && variable.first() == first());
    }

    /** Equal variables have the same index. */
    @Override
    public int hashCode() {
        return index >= 0 ? index : System.identityHashCode(this);
    }

    @Override
    public String toString() {
        return name;
    }
}
