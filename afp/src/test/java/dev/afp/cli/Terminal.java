package dev.afp.cli;

import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;

/** Runs command lines in this JVM, and keeps what the last one printed. */
final class Terminal {
    String out = "";
    String err = "";

    /** An argument that starts with @ is a file in the folder. */
    int run(String arguments, Path folder, String input) {
        StringWriter output = new StringWriter();
        StringWriter errors = new StringWriter();
        Console console = new Console(
                new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
                new PrintWriter(output),
                new PrintWriter(errors),
                false);
        String[] words = Arrays.stream(arguments.split(" "))
                .map(word ->
                        word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
                .toArray(String[]::new);
        int code = Main.run(words, console);
        out = output.toString();
        err = errors.toString();
        return code;
    }
}
