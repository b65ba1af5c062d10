package dev.afp.report;

import dev.afp.io.text.Numbers;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.OptionalDouble;

/** Names and figures as the command line shows them. */
public final class Display {
    private Display() {}

    /** AFP_PROP becomes afp-prop. */
    public static String dashed(Enum<?> constant) {
        return lowerCase(constant).replace('_', '-');
    }

    public static String lowerCase(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** Ten significant digits at most. */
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
                : share.getAsDouble() >= 100 ? "large" : decimals(100 * share.getAsDouble(), 2) + "%";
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
