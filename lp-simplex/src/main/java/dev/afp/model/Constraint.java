package dev.afp.model;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A row {@code lower <= sum of terms <= upper}. It is immutable; {@link Model#terms} gives its terms. */
public final class Constraint {
    private final int index;
    private final String name;
    private final double lower;
    private final double upper;
    private final @Nullable Indicator indicator;

    Constraint(int index, String name, double lower, double upper, @Nullable Indicator indicator) {
        this.indicator = indicator;
        this.index = index;
        this.name = name;
        this.lower = lower;
        this.upper = upper;
    }

    /** {@return the position in {@link Model#constraints()}} */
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

    @Override
    public String toString() {
        return name;
    }
}
