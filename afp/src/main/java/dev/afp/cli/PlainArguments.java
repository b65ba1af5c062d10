package dev.afp.cli;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads an ordinary {@code solve} line without picocli, whose start costs about 200 ms on one core: as much as all the rest of a small solve. An option sets the
 * field of the same name. Anything else, such as help, a list or a mistake, is left to picocli.
 */
final class PlainArguments {
    private PlainArguments() {}

    /** The command, or null if the arguments are not plain. */
    static @Nullable SolveCommand parse(List<String> arguments, Console console) {
        SolveCommand command = new SolveCommand(console);
        for (int k = 0; k < arguments.size(); ) {
            String word = arguments.get(k++);
            if (!word.startsWith("-")) {
                command.models.add(word);
                continue;
            }
            int taken = set(command, word, k < arguments.size() ? arguments.get(k) : "");
            if (taken < 0) {
                return null;
            }
            k += taken;
        }
        return command.models.isEmpty() ? null : command;
    }

    /** Returns the number of values that the option takes, or -1. */
    private static int set(SolveCommand command, String option, String value) {
        // A solve with a part switched off should start as the solve does that it is compared with.
        if (option.equals("--disable") && isValue(value) && value.indexOf(',') < 0) {
            command.search.disabled.add(value);
            return 1;
        }
        for (Object owner :
                List.of(command.limits, command.files, command.answers, command.search, command.pump, command.input)) {
            for (Field field : owner.getClass().getDeclaredFields()) {
                if (!Modifier.isPrivate(field.getModifiers()) && option.equals(optionOf(field))) {
                    try {
                        return set(owner, field, value);
                    } catch (IllegalAccessException | NumberFormatException | InvalidPathException unusual) {
                        return -1;
                    }
                }
            }
        }
        return -1;
    }

    private static boolean isValue(String word) {
        return !word.isEmpty() && !word.startsWith("-");
    }

    private static String optionOf(Field field) {
        StringBuilder name = new StringBuilder("--");
        for (int k = 0; k < field.getName().length(); k++) {
            char letter = field.getName().charAt(k);
            name.append(Character.isUpperCase(letter) ? "-" : "").append(Character.toLowerCase(letter));
        }
        return name.toString();
    }

    private static int set(Object owner, Field field, String value) throws IllegalAccessException {
        Class<?> type = field.getType();
        if (type == boolean.class) {
            field.setBoolean(owner, true);
            return 0;
        }
        if (!isValue(value)) {
            return -1;
        }
        if (type == int.class) {
            field.setInt(owner, Integer.parseInt(value));
        } else if (type == long.class) {
            field.setLong(owner, Long.parseLong(value));
        } else if (type == String.class || type == Path.class) {
            field.set(owner, type == Path.class ? Path.of(value) : value);
        } else {
            return -1;
        }
        return 1;
    }
}
