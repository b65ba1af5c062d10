package dev.afp.cli;

import dev.afp.io.text.OutputFile;
import dev.afp.io.text.OutputTarget;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Refuses outputs before any work is done: those that cannot be written, and those that would take another file's place. */
final class OutputCheck {
    private OutputCheck() {}

    /** The model may be - for standard input. */
    static void require(List<Path> outputs, String model, @Nullable Path start) {
        Set<Path> seen = new HashSet<>();
        for (Path file : outputs) {
            Console.write(file, () -> {
                requireDistinct(file, new File(model.equals("-") ? "/dev/fd/0" : model), "the model");
                if (start != null) {
                    requireDistinct(file, start.toFile(), "the start");
                }
                OutputFile.checkWritable(file);
                OutputTarget target = OutputTarget.of(file);
                if (target.isFile() && !seen.add(target.path())) {
                    throw new Refusal("cannot write " + file + ": two options name it");
                }
            });
        }
    }

    private static void requireDistinct(Path output, File input, String role) throws IOException {
        if (Files.isRegularFile(output) && input.isFile() && Files.isSameFile(output, input.toPath())) {
            throw new Refusal("cannot write " + output + ": it is " + role);
        }
    }
}
