package dev.afp.bench.peers;

import com.google.gson.Gson;
import dev.afp.bench.support.Child;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Clarabel, an interior-point solver, through a Python script that takes a model and seconds and prints one line of JSON. */
public final class Clarabel {
    /** Time for installing itself, starting and reading. */
    private static final double GRACE = 120;

    private Clarabel() {}

    /** Its seconds leave out the reading. */
    public record Run(String status, @Nullable Double objective, double seconds) {
        public double value() {
            return objective == null ? Double.NaN : objective;
        }
    }

    /** {@code launcher} goes before the command, as {@code taskset} does. */
    public static Run run(Path script, Path model, double seconds, List<String> launcher)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(launcher);
        command.addAll(List.of("python3", script.toString(), model.toString(), Double.toString(seconds)));
        List<String> lines = Child.run(command, seconds + GRACE);
        return lines.isEmpty()
                ? new Run("crashed", null, seconds)
                : Objects.requireNonNull(new Gson().fromJson(lines.get(lines.size() - 1), Run.class));
    }
}
