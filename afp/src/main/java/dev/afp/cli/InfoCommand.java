package dev.afp.cli;

import dev.afp.model.Model;
import dev.afp.model.Variable;
import dev.afp.report.Display;
import dev.afp.report.Json;
import dev.afp.report.ResultText;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntSupplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Describes a model. */
@Command(
        name = "info",
        mixinStandardHelpOptions = true,
        description = "Show a model's sense and size.",
        footer = {"", "Example:", "  afp info plan.mps.gz --json"})
final class InfoCommand implements IntSupplier {
    @Parameters(paramLabel = "MODEL", description = "An MPS or LP file; - is standard input.")
    String source = "";

    @Option(names = "--json", description = "One JSON object.")
    boolean json;

    @Mixin
    Encoding input = new Encoding();

    private final Console console;

    InfoCommand(Console console) {
        this.console = console;
    }

    @Override
    public int getAsInt() {
        Model model = console.readModel(source, input.charset());
        long binaries = model.variables().stream()
                .filter(variable -> variable.isInteger() && variable.lower() >= 0 && variable.upper() <= 1)
                .count();
        long indicators = model.constraints().stream()
                .filter(row -> row.indicator().isPresent())
                .count();
        long semiContinuous =
                model.variables().stream().filter(Variable::isSemiContinuous).count();
        int products = model.objectives().get(0).quadratic().products().size();
        if (json) {
            console.out.println(new Json()
                    .put("name", model.name())
                    .put("sense", Display.lowerCase(model.sense()))
                    .put("rows", model.constraints().size())
                    .put("columns", model.variables().size())
                    .put("integers", model.integerCount())
                    .put("binaries", binaries)
                    .put("nonzeros", model.nonzeroCount())
                    .put("quadraticTerms", products)
                    .put("indicators", indicators)
                    .put("orderedSets", model.orderedSets().size())
                    .put("semiContinuous", semiContinuous));
        } else {
            Map<String, String> lines = new LinkedHashMap<>();
            lines.put("Name", model.name());
            lines.put("Sense", Display.lowerCase(model.sense()));
            lines.put("Rows", Integer.toString(model.constraints().size()));
            lines.put("Columns", Integer.toString(model.variables().size()));
            lines.put("Integers", model.integerCount() + " (" + binaries + " binary)");
            lines.put("Nonzeros", Integer.toString(model.nonzeroCount()));
            if (products > 0) {
                lines.put("Quadratic", products + " terms in the objective");
            }
            if (indicators + semiContinuous + model.orderedSets().size() > 0) {
                lines.put(
                        "Logic",
                        indicators + " indicator rows, " + model.orderedSets().size() + " ordered sets, "
                                + semiContinuous + " semi-continuous variables");
            }
            ResultText.print(lines, console.out);
        }
        return ExitCode.SUCCESS;
    }
}
