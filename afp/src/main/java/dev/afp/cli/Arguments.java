package dev.afp.cli;

import dev.afp.io.text.Numbers;
import dev.afp.report.Display;
import java.time.Duration;
import java.util.StringJoiner;

/** Reads the values of options, and refuses bad ones in the words of the command line. */
final class Arguments {
    private Arguments() {}

    static Duration duration(double seconds) {
        return Duration.ofNanos((long) (seconds * 1e9));
    }

    static double number(String option, String text) {
        double value = Numbers.parse(text);
        if (Double.isNaN(value)) {
            throw new Refusal(option + ": " + Numbers.complaint(text));
        }
        if (value < 0) {
            throw new Refusal(option + " cannot be negative");
        }
        return value;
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
