package dev.afp.cli;

import dev.afp.model.Feasibility;
import dev.afp.model.Model;
import dev.afp.model.Solution;
import dev.afp.model.Violation;
import dev.afp.report.Display;
import dev.afp.report.Explanation;
import dev.afp.report.Json;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks a solution file against a model. */
@Command(
        name = "check",
        mixinStandardHelpOptions = true,
        description =
                "Check a solution: bounds, rows, sets and integers within 1e-6, or less for a row of small coefficients.",
        footer = {"", "Example:", "  afp check plan.mps plan.sol --json"})
final class CheckCommand implements IntSupplier {

    @Parameters(index = "0", paramLabel = "MODEL", description = "An MPS or LP file.")
    String source = "";

    @Parameters(
            index = "1",
            paramLabel = "SOLUTION",
            description = "In the form of MIPLIB, Gurobi, SCIP, CBC or HiGHS, or a table of names and values.")
    Path file = Path.of("");

    @Option(names = "--relax", description = "Ignore integrality, indicator rows and sets.")
    boolean relax;

    @Option(names = "--json", description = "One JSON object.")
    boolean json;

    @Mixin
    Encoding input = new Encoding();

    private final Console console;

    CheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public int getAsInt() {
        Model model = console.readModel(source, input.charset());
        double[] values = new double[model.variables().size()];
        List<String> mismatch = new ArrayList<>();
        Console.readValues(file, input.charset(), model, mismatch::add)
                .forEach((variable, value) -> values[variable.index()] = value);
        Solution solution = model.solution(values);
        Feasibility verdict = relax ? solution.checkRelaxation() : solution.check();
        mismatch.forEach(console::warn);
        if (json) {
            console.out.println(json(solution, verdict).put("givesStatedObjective", mismatch.isEmpty()));
        } else {
            console.out.println((verdict.isFeasible() ? "feasible" : "infeasible") + ", objective "
                    + Display.total(solution.objective())
                    + (mismatch.isEmpty() ? "" : ", which is not the one that the file states"));
            new Explanation(
                            "violations",
                            "It violates:",
                            verdict.violations().stream()
                                    .map(violation -> Explanation.of(model, violation))
                                    .toList())
                    .print(console.out);
        }
        return verdict.isFeasible() ? ExitCode.SUCCESS : ExitCode.NO_SOLUTION;
    }

    private static Json json(Solution solution, Feasibility verdict) {
        Json largest = new Json();
        for (Violation.Kind kind : Violation.Kind.values()) {
            largest.put(
                    Display.lowerCase(kind),
                    verdict.largest(kind).map(CheckCommand::json).orElse(null));
        }
        return new Json()
                .put("feasible", verdict.isFeasible())
                .put("objective", solution.objective())
                .put("largestViolations", largest)
                .put(
                        "violations",
                        verdict.violations().stream().map(CheckCommand::json).toList());
    }

    private static Json json(Violation violation) {
        return new Json()
                .put("kind", Display.lowerCase(violation.kind()))
                .put("name", violation.name())
                .put("amount", violation.amount());
    }
}
