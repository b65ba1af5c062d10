package dev.afp.io.text;

/** A fault in a file, on its way to becoming a FormatException. */
public final class BadInput extends RuntimeException {
    /** Ends the warning about a column with two entries in one row. */
    public static final String QUADRATIC_ROW =
            "a row with quadratic terms is not supported: only the objective may have them";

    public static final String SUMMED = "; repeated entries are summed";

    private static final long serialVersionUID = 1;
    private static final int SHOWN = 100;
    private static final int LONGEST_CAUSE = 400;

    private final String problem;
    private final long line;
    private final String text;

    public BadInput(String problem) {
        this(problem, 0, "");
    }

    public BadInput(String problem, long line, String text) {
        super(problem, null, false, false);
        this.problem = problem;
        this.line = line;
        this.text = text;
    }

    public long line() {
        return line;
    }

    /** One line: the file, the line's number, the cause and the line itself. */
    public String describe(String source) {
        String shown = shortened(text.strip(), 10 * SHOWN).replaceAll("\\s+", " ");
        return source + (line > 0 ? ", line " + line : "") + ": " + printable(shortened(problem, LONGEST_CAUSE))
                + (shown.isEmpty() ? "" : " | " + printable(shortened(shown, SHOWN)));
    }

    private static String shortened(String text, int length) {
        return text.length() > length ? text.substring(0, length) + "..." : text;
    }

    /** Keeps a file's text from steering the terminal. */
    public static String printable(String text) {
        char[] shown = text.toCharArray();
        for (int k = 0; k < shown.length; k++) {
            int type = Character.getType(shown[k]);
            if (shown[k] == Lines.UNDECODABLE
                    || type == Character.CONTROL
                    || type == Character.LINE_SEPARATOR
                    || type == Character.PARAGRAPH_SEPARATOR) {
                shown[k] = '?';
            }
        }
        return new String(shown);
    }
}
