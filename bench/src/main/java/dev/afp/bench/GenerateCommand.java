package dev.afp.bench;

import dev.afp.bench.generate.Commitment;
import dev.afp.bench.generate.Family;
import dev.afp.bench.generate.Quadratics;
import dev.afp.io.ModelFiles;
import dev.afp.model.Model;
import dev.afp.report.Display;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes the generated families. */
@Command(name = "generate", description = "Write a model of each family at each size.")
final class GenerateCommand implements Callable<Integer> {
    @Parameters(description = "The folder to write to.")
    Path folder = Path.of("");

    @Option(names = "--nonzeros", split = ",")
    List<Integer> sizes = List.of(10_000, 100_000, 1_000_000);

    @Option(names = "--format", description = "mps or lp.")
    String format = "mps";

    @Option(names = "--seed")
    long seed;

    @Option(names = "--quadratic", description = "Write portfolios and unit commitments with quadratic costs instead.")
    boolean quadratic;

    @Override
    public Integer call() throws IOException {
        Files.createDirectories(folder);
        if (quadratic) {
            List<Model> models = new ArrayList<>();
            IntStream.of(40, 100, 200, 400)
                    .forEach(assets -> models.add(Quadratics.portfolio(assets, Math.min(20, assets / 5), seed)));
            IntStream.of(10, 20, 40)
                    .forEach(units -> models.add(new Commitment(units, seed).model(0, 24, true, name -> null)));
            for (Model model : models) {
                ModelFiles.write(model, folder.resolve(model.name() + "." + format));
                System.out.println(model);
            }
            return 0;
        }
        for (Family family : Family.values()) {
            for (int size : sizes) {
                Model model = family.generate(size, seed);
                ModelFiles.write(model, folder.resolve(Display.dashed(family) + "-" + size + "." + format));
                System.out.println(model);
            }
        }
        return 0;
    }
}
