package dev.afp.io.text;

import dev.afp.numerics.PowersOfTen;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers as text, the same in every locale and on every JDK. */
public final class Numbers {
    /** The longest text that is taken for a number; the exact expansion of any double is shorter. */
    private static final int LONGEST = 1100;

    private static final long EXACT = 1L << 53;

    private Numbers() {}

    /** Reads {@code 1.}, {@code .5}, {@code 1e3}, {@code 1D3}, {@code Inf} or {@code Infinity}; gives NaN for all else. */
    public static double parse(char[] chars, int from, int to) {
        if (from >= to || to - from > LONGEST) {
            return Double.NaN;
        }
        double sign = chars[from] == '-' ? -1 : 1;
        int first = chars[from] == '-' || chars[from] == '+' ? from + 1 : from;
        long mantissa = 0;
        int point = -1;
        int at = first;
        for (; at < to; at++) {
            int digit = chars[at] - '0';
            if (digit >= 0 && digit <= 9) {
                mantissa = mantissa < EXACT ? 10 * mantissa + digit : mantissa;
            } else if (chars[at] == '.' && point < 0) {
                point = at;
            } else {
                break;
            }
        }
        if (at - first == (point < 0 ? 0 : 1)) {
            return isInfinity(chars, first, to) ? sign * Double.POSITIVE_INFINITY : Double.NaN;
        }
        int exponent = at == to ? 0 : exponent(chars, at, to);
        if (exponent == Integer.MIN_VALUE) {
            return Double.NaN;
        }
        int power = exponent - (point < 0 ? 0 : at - point - 1);
        if (mantissa < EXACT && Math.abs(power) <= PowersOfTen.LARGEST) {
            // Both operands are exact, so the one rounding gives the nearest double (Clinger, 1990).
            return sign * (power < 0 ? mantissa / PowersOfTen.of(-power) : mantissa * PowersOfTen.of(power));
        }
        return Double.parseDouble(new String(chars, from, at - from) + "e" + exponent);
    }

    public static double parse(String text) {
        char[] chars = text.toCharArray();
        return parse(chars, 0, chars.length);
    }

    private static int exponent(char[] chars, int from, int to) {
        int letter = chars[from] | 0x20;
        boolean negative = from + 1 < to && chars[from + 1] == '-';
        int first = negative || (from + 1 < to && chars[from + 1] == '+') ? from + 2 : from + 1;
        if ((letter != 'e' && letter != 'd') || first >= to) {
            return Integer.MIN_VALUE;
        }
        int value = 0;
        for (int at = first; at < to; at++) {
            if (chars[at] < '0' || chars[at] > '9') {
                return Integer.MIN_VALUE;
            }
            value = Math.min(10 * value + chars[at] - '0', 100_000);
        }
        return negative ? -value : value;
    }

    private static boolean isInfinity(char[] chars, int from, int to) {
        if (to - from != 3 && to - from != 8) {
            return false;
        }
        String word = new String(chars, from, to - from);
        return word.equalsIgnoreCase("inf") || word.equalsIgnoreCase("infinity");
    }

    /** Says why a text is not a usable number. */
    public static String complaint(String text) {
        double plain = parse(text.replace(".", "").replace(",", ""));
        if (text.contains(",") && !Double.isNaN(plain)) {
            return "'" + text
                    + "' holds a comma; write a decimal point for a decimal comma, and no thousands separators";
        }
        return "'" + text + "' is not a " + (Double.isInfinite(plain) ? "finite " : "") + "number";
    }

    /** Few digits that read back to the same double. */
    public static String format(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        for (int decimals = 0; decimals <= 9 && Math.abs(value) * PowersOfTen.of(decimals) < 1e15; decimals++) {
            long digits = Math.round(value * PowersOfTen.of(decimals));
            if (digits / PowersOfTen.of(decimals) == value) {
                return decimals == 0
                        ? Long.toString(digits)
                        : BigDecimal.valueOf(digits, decimals).toPlainString();
            }
        }
        BigDecimal exact = new BigDecimal(value);
        for (int digits = 15; ; digits++) {
            String text = exact.round(new MathContext(digits, RoundingMode.HALF_EVEN))
                    .stripTrailingZeros()
                    .toString();
            if (Double.parseDouble(text) == value) {
                return text.replace('E', 'e');
            }
        }
    }

    /** As {@link #format}, but a whole number never gets an exponent. */
    public static String formatWhole(double value) {
        boolean large = Math.abs(value) >= 1e15 && Math.abs(value) < 1e30 && value == Math.rint(value);
        return large ? new BigDecimal(value).toPlainString() : format(value);
    }
}
