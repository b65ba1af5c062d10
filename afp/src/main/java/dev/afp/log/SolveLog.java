package dev.afp.log;

import dev.afp.Improvement;
import dev.afp.Listener;
import dev.afp.Progress;
import dev.afp.Result;
import dev.afp.StartOutcome;
import dev.afp.io.text.BadInput;
import dev.afp.model.Model;
import dev.afp.model.Solution;
import dev.afp.report.Display;
import dev.afp.report.ProgressLog;
import dev.afp.report.ResultText;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The command line's log, as a listener: a line for each improvement, a sign of life every few seconds, and a summary. It serves one solve or session at a time. */
public final class SolveLog implements Listener {
    private final Consumer<String> lines;
    private final Consumer<String> warnings;
    private final StringWriter pending = new StringWriter();
    private final PrintWriter out = new PrintWriter(pending);
    private @Nullable Model model;
    private @Nullable ProgressLog progress;

    private SolveLog(Consumer<String> lines, Consumer<String> warnings) {
        this.lines = lines;
        this.warnings = warnings;
    }

    /**
     * Logs to a stream, a writer or a builder. A failure to write ends the solve with an {@link UncheckedIOException}.
     *
     * @param target such as {@code System.out}; it is neither flushed nor closed
     * @return the listener
     */
    public static SolveLog to(Appendable target) {
        Consumer<String> lines = line -> {
            try {
                target.append(line + System.lineSeparator());
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        };
        return new SolveLog(lines, warning -> lines.accept("warning: " + warning));
    }

    /**
     * Logs a record for each line, at level INFO, or WARNING for a warning.
     *
     * @param logger such as {@code System.getLogger("planning")}, which SLF4J and Log4j can bridge
     * @return the listener
     */
    public static SolveLog to(System.Logger logger) {
        return new SolveLog(
                line -> logger.log(System.Logger.Level.INFO, line),
                warning -> logger.log(System.Logger.Level.WARNING, warning));
    }

    @Override
    public void began(Model solved) {
        if (!solved.equals(model)) {
            model = solved;
            progress = new ProgressLog(solved, out, false);
            flush();
        }
    }

    @Override
    public void started(StartOutcome outcome) {
        lines.accept("a given point was " + Display.lowerCase(outcome));
    }

    @Override
    public void improved(Improvement improvement, Solution solution) {
        if (progress != null) {
            progress.improved(improvement, solution);
            flush();
        }
    }

    @Override
    public void progressed(Progress state) {
        if (progress != null) {
            progress.progressed(state);
            flush();
        }
    }

    @Override
    public void warned(String message) {
        warnings.accept(BadInput.printable(message));
    }

    @Override
    public void ended(Result result) {
        ResultText.print(
                ResultText.summary(
                        result.model().name().isEmpty()
                                ? "model"
                                : result.model().name(),
                        result),
                out);
        flush();
    }

    private void flush() {
        String text = pending.toString();
        pending.getBuffer().setLength(0);
        text.lines().forEach(lines);
    }

    @Override
    public String toString() {
        return "log of " + (model == null ? "no solve yet" : model);
    }
}
