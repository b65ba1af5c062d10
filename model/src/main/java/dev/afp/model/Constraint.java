package dev.afp.model;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A row {@code lower <= sum of terms <= upper}. It is immutable; {@link Model#terms} gives its terms. An edit gives an
 * equal constraint, which {@link Model#own(Constraint)} finds.
 */
public final class Constraint {
    private final int index;
    private final String name;
    private final double lower;
    private final double upper;
    private final @Nullable Indicator indicator;

    /** Zero for a row that must hold. */
    final double price;

    /** The constraint as it was before any edit; null if that is this one. */
    private final @Nullable Constraint origin;

    Constraint(
            int index,
            String name,
            double lower,
            double upper,
            @Nullable Indicator indicator,
            double price,
            @Nullable Constraint edited) {
        this.price = price;
        origin = edited == null ? null : edited.first();
        this.indicator = indicator;
        this.index = index;
        this.name = name;
        this.lower = lower;
        this.upper = upper;
    }

    private Constraint first() {
        return origin == null ? this : origin;
    }

    /** {@return the position in {@link Model#constraints()}, unless an earlier constraint has been removed since} */
    public int index() {
        return index;
    }

    /** {@return the name, which is unique among the model's constraints} */
    public String name() {
        return name;
    }

    /** {@return the lower side, or negative infinity} */
    public double lower() {
        return lower;
    }

    /** {@return the upper side, or positive infinity} */
    public double upper() {
        return upper;
    }

    /** {@return the condition under which the constraint must hold; nothing if it always must} */
    public Optional<Indicator> indicator() {
        return Optional.ofNullable(indicator);
    }

    /** {@return for a soft constraint, what each unit costs by which it is missed; nothing if it must hold} */
    public OptionalDouble price() {
        return price > 0 ? OptionalDouble.of(price) : OptionalDouble.empty();
    }

    /** Whether it applies at a point whose binaries are whole. */
    boolean isActive(Model model, double[] values) {
        return indicator == null || (values[model.columnOf(indicator.variable())] > 0.5) == indicator.whenOne();
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object other) {
        return other instanceof Constraint constraint && constraint.first() == first();
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
