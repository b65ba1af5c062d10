package dev.afp.cli;

import dev.afp.io.text.BadInput;
import dev.afp.io.text.Lines;
import dev.afp.io.text.Numbers;
import dev.afp.model.Model;
import dev.afp.model.Solution;
import dev.afp.model.Variable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** CBC's basis file, which linopy uses for warm starts. Its lines end in the variables' values, and those are the start. */
final class CbcBasis {
    private CbcBasis() {}

    /** Every variable is listed as CBC lists one that is neither basic nor at a bound. */
    static void write(Solution solution, Writer out) throws IOException {
        out.write("NAME          BLANK     VALUES\n");
        for (Variable variable : solution.model().variables()) {
            out.write(" BS " + variable.name() + " _dummy_ " + Numbers.format(solution.value(variable)) + "\n");
        }
        out.write("ENDATA\n");
    }

    /** The values that the file gives to variables of the model. The model may have changed, so other lines are passed over. */
    static Map<Variable, Double> read(Path file, Model model) {
        Map<Variable, Double> values = new LinkedHashMap<>();
        try (InputStream in = Files.newInputStream(file);
                Lines lines = new Lines(in, StandardCharsets.UTF_8, file.toString(), warning -> {})) {
            while (lines.next()) {
                String[] fields = lines.text().strip().split("\\s+", -1);
                double value = fields.length == 4 ? Numbers.parse(fields[3]) : Double.NaN;
                if (Double.isFinite(value)) {
                    model.variable(fields[1]).ifPresent(variable -> values.put(variable, value));
                }
            }
        } catch (IOException failure) {
            throw Refusal.cannot("read", file, failure);
        } catch (BadInput bad) {
            throw new Refusal(bad.describe(file.toString()));
        }
        if (values.isEmpty()) {
            throw new Refusal(file + " gives no variable a value");
        }
        return values;
    }
}
