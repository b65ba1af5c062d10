package dev.afp.io.draft;

import org.jspecify.annotations.Nullable;

/**
 * A last column, fixed at 1, whose cost is the objective's constant. Solvers drop or negate a constant that is written in
 * any other way. A comment announces the column, and AFP's readers take it out again.
 */
public final class ConstantColumn {
    public static final String NAME = "obj#constant";

    private static final String ANNOUNCEMENT = "The objective's constant is the cost of the column ";

    private ConstantColumn() {}

    /** The comment, without its mark. */
    public static String announcement(String column) {
        return " " + ANNOUNCEMENT + column + "\n";
    }

    static @Nullable String announcedBy(String comment) {
        int at = comment.indexOf(ANNOUNCEMENT);
        return at < 0 ? null : comment.substring(at + ANNOUNCEMENT.length()).strip();
    }
}
