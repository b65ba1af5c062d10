package dev.afp.io;

import dev.afp.io.lp.LpReader;
import dev.afp.io.lp.LpWriter;
import dev.afp.io.mps.MpsReader;
import dev.afp.io.mps.MpsWriter;
import dev.afp.io.text.BadInput;
import dev.afp.io.text.Lines;
import dev.afp.io.text.OutputFile;
import dev.afp.model.Model;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Reads and writes models. The readers tell MPS from LP, fixed from free, and packed from plain by the content. Text is
 * UTF-8, unless a byte-order mark or the caller says otherwise. Where
 * solvers disagree about a form, they give a warning, once for each form.
 */
public final class ModelFiles {
    private static final String ONE_OBJECTIVE = "MPS and LP files cannot carry ranked objectives";

    /** The formats of a model. */
    public enum Format {
        /** Free MPS. */
        MPS,
        /** CPLEX's LP format. */
        LP
    }

    private ModelFiles() {}

    /**
     * Reads a model, and drops the warnings.
     *
     * @param file an MPS or LP file, plain or in gzip or zip
     * @return the model
     * @throws FormatException if the content is at fault
     * @throws IOException if the file cannot be read
     */
    public static Model read(Path file) throws IOException {
        return read(file, warning -> {});
    }

    /**
     * Reads a model.
     *
     * @param file an MPS or LP file, plain or in gzip or zip
     * @param warnings gets each warning, as one line of text
     * @return the model
     * @throws FormatException if the content is at fault
     * @throws IOException if the file cannot be read
     */
    public static Model read(Path file, Consumer<String> warnings) throws IOException {
        return read(file, StandardCharsets.UTF_8, warnings);
    }

    /**
     * Reads a model that is not in UTF-8.
     *
     * @param file an MPS or LP file, plain or in gzip or zip
     * @param encoding its encoding, unless it has a byte-order mark
     * @param warnings gets each warning, as one line of text
     * @return the model
     * @throws FormatException if the content is at fault
     * @throws IOException if the file cannot be read
     */
    public static Model read(Path file, Charset encoding, Consumer<String> warnings) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, encoding, file.toString(), warnings);
        }
    }

    /**
     * Reads a model from a stream, which is left open.
     *
     * @param in an MPS or LP file's bytes, plain or in gzip or zip
     * @param source what messages call the stream
     * @param warnings gets each warning, as one line of text
     * @return the model
     * @throws FormatException if the content is at fault
     * @throws IOException if the stream cannot be read
     */
    public static Model read(InputStream in, String source, Consumer<String> warnings) throws IOException {
        return read(in, StandardCharsets.UTF_8, source, warnings);
    }

    /**
     * Reads a model that is not in UTF-8 from a stream, which is left open.
     *
     * @param in an MPS or LP file's bytes, plain or in gzip or zip
     * @param encoding their encoding, unless they have a byte-order mark
     * @param source what messages call the stream
     * @param warnings gets each warning, as one line of text
     * @return the model
     * @throws FormatException if the content is at fault
     * @throws IOException if the stream cannot be read
     */
    public static Model read(InputStream in, Charset encoding, String source, Consumer<String> warnings)
            throws IOException {
        try (Lines lines = new Lines(in, encoding, source, warnings)) {
            return isMps(lines) ? MpsReader.read(lines) : LpReader.read(lines);
        } catch (BadInput bad) {
            throw new FormatException(bad.describe(source), bad.line());
        }
    }

    private static boolean isMps(Lines lines) throws IOException {
        while (lines.next()) {
            String text = lines.text().strip();
            if (!lines.text().trim().isEmpty()) {
                lines.pushBack();
                if (MpsReader.canStartWith(text)) {
                    return true;
                }
                if (LpReader.canStartWith(text)) {
                    return false;
                }
                throw lines.error(
                        "not a model: an MPS file starts with NAME or ROWS, an LP file with Minimize or Maximize");
            }
        }
        throw new BadInput("the file is empty");
    }

    /** Writes a model, and drops the warnings. {@link SolutionFiles} still reads a solution of the model as one
     * of the copy, and the other way round.
     *
     * @param model a model with one objective
     * @param file as for {@link #write(Model, Path, Consumer)}
     * @throws IOException if the file cannot be written
     * @throws IllegalArgumentException if the model has ranked objectives, which would be lost unannounced
     */
    public static void write(Model model, Path file) throws IOException {
        if (model.objectives().size() > 1) {
            throw new IllegalArgumentException(
                    ONE_OBJECTIVE + "; to write just the first, pass a consumer of warnings");
        }
        write(model, file, warning -> {});
    }

    /** Writes a model, {@linkplain Model#expanded() expanded}. An existing file is replaced whole, or not at all.
     *
     * @param model any model
     * @param file a name that ends in .mps, .qps or .lp, which gives the format; a further .gz packs it
     * @param warnings is told of what the format cannot carry: names, which are replaced, and objectives after the first;
     *     and of what HiGHS, SCIP, CBC or GLPK would not read as it is meant
     * @throws IOException if the file cannot be written
     * @throws IllegalArgumentException if the name gives no format
     */
    public static void write(Model model, Path file, Consumer<String> warnings) throws IOException {
        String name = file.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
        if (!name.endsWith(".mps") && !name.endsWith(".qps") && !name.endsWith(".lp")) {
            throw new IllegalArgumentException(file + ": the name must end in .mps, .qps or .lp, with or without .gz");
        }
        OutputFile.write(file, out -> write(model, out, name.endsWith(".lp") ? Format.LP : Format.MPS, warnings));
    }

    /**
     * Writes a model to a stream in UTF-8. The stream is flushed, and left open.
     *
     * @param model any model
     * @param out the stream
     * @param format the format
     * @param warnings as for {@link #write(Model, Path, Consumer)}
     * @throws IOException if the stream cannot be written
     */
    public static void write(Model model, OutputStream out, Format format, Consumer<String> warnings)
            throws IOException {
        OutputFile.write(out, text -> write(model, text, format, warnings));
    }

    private static void write(Model model, Writer out, Format format, Consumer<String> warnings) throws IOException {
        if (model.objectives().size() > 1) {
            warnings.accept(ONE_OBJECTIVE + "; only the first was written");
        }
        OtherReaders.warn(model.expanded(), Objects.requireNonNull(format), warnings);
        if (format == Format.MPS) {
            MpsWriter.write(model.expanded(), out, warnings);
        } else {
            LpWriter.write(model.expanded(), out, warnings);
        }
    }
}
