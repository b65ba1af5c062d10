package dev.afp.cli;

import dev.afp.io.ModelFiles;
import dev.afp.model.Model;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntSupplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Rewrites a model in another format. */
@Command(
        name = "convert",
        mixinStandardHelpOptions = true,
        description = "Write a model as MPS or LP.",
        footer = {"", "Example:", "  afp convert plan.mps.gz plan.lp"})
final class ConvertCommand implements IntSupplier {
    @Parameters(index = "0", paramLabel = "IN", description = "An MPS or LP file; - is standard input.")
    String source = "";

    @Parameters(
            index = "1",
            paramLabel = "OUT",
            description = "A name that ends in .mps, .qps or .lp, with or without .gz.")
    Path target = Path.of("");

    @Mixin
    Encoding input = new Encoding();

    private final Console console;

    ConvertCommand(Console console) {
        this.console = console;
    }

    @Override
    public int getAsInt() {
        OutputCheck.require(List.of(target), source, null);
        Model model = console.readModel(source, input.charset());
        try {
            Console.write(target, () -> ModelFiles.write(model, target, console::warn));
        } catch (IllegalArgumentException noFormat) {
            throw new Refusal(String.valueOf(noFormat.getMessage()));
        }
        return ExitCode.SUCCESS;
    }
}
