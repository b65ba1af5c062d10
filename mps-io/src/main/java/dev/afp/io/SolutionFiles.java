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
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Writes solutions in MIPLIB's form, and reads that and the forms of Gurobi, SCIP, CBC and HiGHS. */
public final class SolutionFiles {
    private SolutionFiles() {}

    /**
     * Reads the values that a file lists. Most forms leave out variables that are zero.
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
        try (Lines lines = new Lines(in, source, warning -> {})) {
            return SolutionReader.read(lines, model);
        } catch (BadInput bad) {
            throw new FormatException(bad.describe(source), bad.line());
        }
    }

    /**
     * Reads a point, in which the variables that the file leaves out are zero. It is not checked.
     *
     * @param file a solution file, plain or in gzip or zip
     * @param model the model whose variables it names
     * @return the point
     * @throws FormatException if the content is at fault, or names an unknown variable
     * @throws IOException if the file cannot be read
     */
    public static Solution read(Path file, Model model) throws IOException {
        double[] values = new double[model.variables().size()];
        readValues(file, model).forEach((variable, value) -> values[variable.index()] = value);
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
