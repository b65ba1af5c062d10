package dev.afp.cli;

import dev.afp.io.text.Numbers;
import dev.afp.report.Display;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the values of options, and refuses bad ones in the words of the command line. */
final class Arguments {
    private Arguments() {}

    static Duration duration(double seconds) {
        return Duration.ofNanos((long) (seconds * 1e9));
    }

    static double signed(String option, String text) {
        double value = Numbers.parse(text);
        if (Double.isNaN(value)) {
            throw new Refusal(option + ": " + Numbers.complaint(text));
        }
        return value;
    }

    static double number(String option, String text) {
        double value = signed(option, text);
        if (value < 0) {
            throw new Refusal(option + " cannot be negative");
        }
        return value;
    }

    /** Infinity gives the largest count. */
    static long count(String option, String text) {
        double value = number(option, text);
        if (value != Math.rint(value)) {
            throw new Refusal(option + " must be a whole number, not '" + text + "'");
        }
        return (long) value;
    }

    static Charset charset(String option, String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            throw new Refusal(
                    option + " must name an encoding that Java knows, such as windows-1252, not '" + name + "'");
        }
    }

    /** A size as -Xmx takes it, or with a fraction, or with MB or MiB for m. */
    static long bytes(String option, String text) {
        Matcher size = Pattern.compile("(?i)([\\d.]+) ?(?:([kmgt])i?)?b?").matcher(text);
        double bytes = !size.matches()
                ? Double.NaN
                : Math.scalb(
                        Numbers.parse(size.group(1)),
                        size.group(2) == null
                                ? 0
                                : 10 + 10 * "kmgt".indexOf(size.group(2).toLowerCase(Locale.ROOT)));
        if (!(bytes >= 1 << 20)) {
            throw new Refusal(option + " must be a size of at least 1m, such as 512m or 2g, not '" + text + "'");
        }
        return (long) bytes;
    }

    static boolean isOn(String option, String text) {
        if (!text.equalsIgnoreCase("on") && !text.equalsIgnoreCase("off")) {
            throw new Refusal(option + " must be on or off, not '" + text + "'");
        }
        return text.equalsIgnoreCase("on");
    }

    static <E extends Enum<E>> E choice(String option, String text, E[] constants) {
        StringJoiner known = new StringJoiner(", ");
        for (E constant : constants) {
            if (Display.dashed(constant).equalsIgnoreCase(text)) {
                return constant;
            }
            known.add(Display.dashed(constant));
        }
        throw new Refusal(option + " must be one of " + known + ", not '" + text + "'");
    }
}
