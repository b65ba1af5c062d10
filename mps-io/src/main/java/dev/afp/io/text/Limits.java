package dev.afp.io.text;

/** Limits on input, set well above real models, so that a broken or hostile file is refused quickly. */
public final class Limits {
    /** Some LP writers put a whole objective on one line. */
    public static final int LINE_CHARS = 32 << 20;

    public static final int NAME_CHARS = 4096;
    public static final String NAME_TOO_LONG = "a name is longer than the limit of " + NAME_CHARS + " characters";

    /** Blank lines and comments in a row. A few kilobytes of gzip can hold gigabytes of them. */
    public static final int FILLER_CHARS = 64 << 20;

    /** What a line counts for against that limit, at least. */
    public static final int LEAST_LINE_CHARS = 16;

    public static final int ALL_NAMES_CHARS = 1 << 30;
    public static final long UNPACKED_CHARS = 16L << 30;
    public static final int ROWS_OR_COLUMNS = 50_000_000;
    public static final int PRODUCTS = 50_000_000;
    public static final int NONZEROS = 500_000_000;

    private Limits() {}
}
