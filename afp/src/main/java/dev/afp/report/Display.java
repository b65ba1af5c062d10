package dev.afp.report;

import dev.afp.io.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.OptionalDouble;

/** Names and figures as the command line shows them. */
public final class Display {
    /** From here on a percentage says less than the bound does. */
    static final double LARGE_GAP = 100;

    private Display() {}

    /** AFP_PROP becomes afp-prop. */
    public static String dashed(Enum<?> constant) {
        return lowerCase(constant).replace('_', '-');
    }

    public static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** Digits that read back to the same double, for a value that somebody may act on. */
    public static String exact(double value) {
        return Numbers.formatWhole(value + 0.0);
    }

    /** A sum, without the last digits if they hold only its rounding: 0.3 for 0.1 + 0.2. */
    public static String total(double value) {
        return difference(value, Math.abs(value));
    }

    /** The same for what is left of terms of this size. */
    public static String difference(double value, double size) {
        if (!Double.isFinite(value) || value == Math.rint(value)) {
            return exact(value);
        }
        int lost = (int) (Math.floor(Math.log10(size)) - Math.floor(Math.log10(Math.abs(value))));
        double shorter = rounded(value, Math.max(1, 15 - lost));
        return exact(Math.abs(shorter - value) <= 2 * Math.ulp(size) ? shorter : value);
    }

    /** Ten significant digits at most, for logs and charts. */
    public static String figure(double value) {
        return Numbers.format(Double.isFinite(value) ? rounded(value, 10) : value);
    }

    public static String figure(OptionalDouble value) {
        return value.isPresent() ? figure(value.getAsDouble()) : "-";
    }

    static double rounded(double value, int digits) {
        return Double.parseDouble(
                new BigDecimal(value).round(new MathContext(digits)).toString());
    }

    /** A fixed number of decimals. */
    public static String decimals(double value, int places) {
        return new BigDecimal(value).setScale(places, RoundingMode.HALF_EVEN).toPlainString();
    }

    public static String percent(OptionalDouble share) {
        return share.isEmpty()
                ? "-"
                : share.getAsDouble() >= LARGE_GAP ? "large" : decimals(100 * share.getAsDouble(), 2) + "%";
    }

    static String rightAligned(String text, int width) {
        return " ".repeat(Math.max(1, width - text.length())) + text;
    }

    /** Text that stays text inside HTML or SVG. */
    public static String markup(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }
}
