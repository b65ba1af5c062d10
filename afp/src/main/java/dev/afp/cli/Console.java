package dev.afp.cli;

import dev.afp.Cancellation;
import dev.afp.io.ModelFiles;
import dev.afp.io.SolutionFiles;
import dev.afp.io.text.BadInput;
import dev.afp.model.Model;
import dev.afp.model.UnsupportedModelException;
import dev.afp.model.Variable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntSupplier;

/** The standard streams, and what all commands do with files and errors. */
final class Console {
    final PrintWriter out;
    final PrintWriter err;
    final boolean terminal;

    /** Triggered by Ctrl-C or SIGTERM. */
    final Cancellation cancellation = new Cancellation();

    /** Whether there is a search whose result is worth waiting for when the process is told to end. */
    volatile boolean solving;

    private final InputStream in;
    private final long started = System.nanoTime();

    /** Writes a file. */
    interface Writing {
        void run() throws IOException;
    }

    Console(InputStream in, PrintWriter out, PrintWriter err, boolean terminal) {
        this.in = in;
        this.out = out;
        this.err = err;
        this.terminal = terminal;
    }

    Model readModel(String source, Charset encoding) {
        return readModel(source, encoding, this::warn);
    }

    Model readModel(String source, Charset encoding, Consumer<String> warnings) {
        try {
            return source.equals("-")
                    ? ModelFiles.read(in, encoding, "standard input", warnings)
                    : ModelFiles.read(Path.of(source), encoding, warnings);
        } catch (IOException failure) {
            throw Refusal.cannot("read", source, failure);
        } catch (InvalidPathException invalid) {
            throw new Refusal("cannot read " + source + ": " + invalid.getReason());
        }
    }

    static Map<Variable, Double> readValues(Path file, Charset encoding, Model model, Consumer<String> warnings) {
        try (InputStream values = Files.newInputStream(file)) {
            return SolutionFiles.readValues(values, encoding, file.toString(), model, warnings);
        } catch (IOException failure) {
            throw Refusal.cannot("read", file, failure);
        }
    }

    static void write(Path file, Writing writing) {
        try {
            writing.run();
        } catch (IOException failure) {
            throw Refusal.cannot("write", file, failure);
        }
    }

    /** The time since the command began. */
    double seconds() {
        return (System.nanoTime() - started) / 1e9;
    }

    void warn(String message) {
        err.println("warning: " + BadInput.printable(message));
        err.flush();
    }

    /** Runs a piece of a command. Whatever goes wrong becomes one line and an exit code. */
    int guard(IntSupplier piece) {
        try {
            return piece.getAsInt();
        } catch (Refusal | UnsupportedModelException refusal) {
            return fail(String.valueOf(refusal.getMessage()), ExitCode.BAD_INPUT);
        } catch (OutOfMemoryError tooSmall) {
            return fail(
                    "out of memory; give the JVM a larger heap with -Xmx, as in java -Xmx8g -jar afp.jar",
                    ExitCode.BAD_INPUT);
        } catch (RuntimeException | StackOverflowError bug) {
            StackTraceElement[] trace = bug.getStackTrace();
            return fail(
                    "internal error: " + bug + (trace.length > 0 ? " in " + trace[0] : ""), ExitCode.INTERNAL_ERROR);
        } finally {
            out.flush();
        }
    }

    int fail(String message, int code) {
        err.println("error: " + BadInput.printable(message));
        err.flush();
        return code;
    }
}
