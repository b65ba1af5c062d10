package dev.afp.io;

import dev.afp.io.text.BadInput;
import dev.afp.io.text.Lines;
import dev.afp.io.text.Numbers;
import dev.afp.io.text.OutputFile;
import dev.afp.model.Model;
import dev.afp.model.Solution;
import dev.afp.model.Variable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;

/** Writes solutions in MIPLIB's form, and reads that and the forms of Gurobi, SCIP, CBC and HiGHS. */
public final class SolutionFiles {
    private SolutionFiles() {}

    /**
     * Reads the values that a file lists, as for a start. Most forms leave out variables that are zero.
     *
     * @param file a solution file, plain or in gzip or zip
     * @param model the model whose variables it names
     * @return the values, in the order of the file
     * @throws FormatException if the content is at fault, or names an unknown variable
     * @throws IOException if the file cannot be read
     */
    public static Map<Variable, Double> readValues(Path file, Model model) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return readValues(in, file.toString(), model);
        }
    }

    /**
     * Reads the values from a stream, which is left open.
     *
     * @param in a solution file's bytes, plain or in gzip or zip
     * @param source what messages call the stream
     * @param model the model whose variables it names
     * @return the values, in the order of the stream
     * @throws FormatException if the content is at fault, or names an unknown variable
     * @throws IOException if the stream cannot be read
     */
    public static Map<Variable, Double> readValues(InputStream in, String source, Model model) throws IOException {
        return readValues(in, StandardCharsets.UTF_8, source, model, warning -> {});
    }

    /**
     * Reads the values from a stream, which is left open, and compares them with the objective that it states.
     *
     * @param in a solution file's bytes, plain or in gzip or zip
     * @param encoding their encoding, unless they have a byte-order mark
     * @param source what messages call the stream
     * @param model the model whose variables it names
     * @param warnings is told if the values, with zero for all others, do not give that objective
     * @return the values, in the order of the stream
     * @throws FormatException if the content is at fault, names an unknown variable, or has an objective that needs values and none
     * @throws IOException if the stream cannot be read
     */
    public static Map<Variable, Double> readValues(
            InputStream in, Charset encoding, String source, Model model, Consumer<String> warnings)
            throws IOException {
        return list(in, encoding, source, model, mismatch -> warnings.accept(mismatch.describe(source)));
    }

    private static Map<Variable, Double> list(
            InputStream in, Charset encoding, String source, Model model, Consumer<BadInput> mismatches)
            throws IOException {
        try (Lines lines = new Lines(in, encoding, source, warning -> {})) {
            SolutionReader.Listing listing = SolutionReader.read(lines, model);
            BadInput mismatch = listing.objective() == null
                    ? null
                    : listing.objective().contradictedBy(pointOf(listing.values(), model));
            if (mismatch != null && listing.values().isEmpty()) {
                throw mismatch;
            }
            if (mismatch != null) {
                mismatches.accept(mismatch);
            }
            return listing.values();
        } catch (BadInput bad) {
            throw new FormatException(bad.describe(source), bad.line());
        }
    }

    /**
     * Reads a point, in which the variables that the file leaves out are zero. Its feasibility is not checked.
     *
     * @param file a solution file, plain or in gzip or zip
     * @param model the model whose variables it names
     * @return the point
     * @throws FormatException if the content is at fault, names an unknown variable, or does not give the objective that it
     *     states. {@link #readValues(Path, Model)} takes such a file, which may be from a model with other costs
     * @throws IOException if the file cannot be read
     */
    public static Solution read(Path file, Model model) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return pointOf(
                    list(in, StandardCharsets.UTF_8, file.toString(), model, mismatch -> {
                        throw mismatch;
                    }),
                    model);
        }
    }

    private static Solution pointOf(Map<Variable, Double> listed, Model model) {
        double[] values = new double[model.variables().size()];
        listed.forEach((variable, value) -> values[variable.index()] = value);
        return model.solution(values);
    }

    /**
     * Writes {@code =obj= VALUE}, then {@code NAME VALUE} for each nonzero variable, in digits that read back exactly. An
     * existing file is replaced whole, or not at all.
     *
     * @param solution any point
     * @param file the target; a name that ends in .gz is packed
     * @throws IOException if the file cannot be written
     */
    public static void write(Solution solution, Path file) throws IOException {
        OutputFile.write(file, out -> write(solution, out));
    }

    /**
     * Writes the same to a stream in UTF-8. The stream is flushed, and left open.
     *
     * @param solution any point
     * @param out the stream
     * @throws IOException if the stream cannot be written
     */
    public static void writeTo(Solution solution, OutputStream out) throws IOException {
        OutputFile.write(out, text -> write(solution, text));
    }

    private static void write(Solution solution, Writer out) throws IOException {
        out.write("=obj= " + Numbers.format(solution.objective()) + "\n");
        for (Variable variable : solution.model().variables()) {
            double value = solution.value(variable);
            if (value != 0) {
                out.write(variable.name() + " " + Numbers.formatWhole(value) + "\n");
            }
        }
    }
}
