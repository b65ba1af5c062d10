package dev.afp.cli;

import dev.afp.PumpOptions;
import dev.afp.paper.PumpSettings;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The options of {@code solve} that set the pumps' parameters. */
final class PumpArguments {
    @Option(names = "--iterations", paramLabel = "N", description = "Iterations in all. Default: 5000.")
    long iterations = PumpSettings.PAPER.iterations();

    @Option(names = "--run-length", paramLabel = "N", description = "Most iterations of one run. Default: 150.")
    int runLength = PumpSettings.PAPER.runLength();

    @Option(
            names = "--patience",
            paramLabel = "N",
            description = "Iterations without a better distance that end a run. Default: 70.")
    int patience = PumpSettings.PAPER.patience();

    @Option(
            names = "--cooling",
            paramLabel = "FACTOR",
            description = "Factor on alpha for each iteration. Default: 0.9.")
    String cooling = Double.toString(PumpSettings.PAPER.cooling());

    @Option(
            names = "--acceptance",
            paramLabel = "P",
            description = "First probability of accepting the worst move. Default: 0.7.")
    String acceptance = Double.toString(PumpSettings.PAPER.acceptance());

    @Option(
            names = "--neighbourhoods",
            paramLabel = "NAME",
            split = ",",
            description =
                    "Some of rounding, weak, strong, weak-domain, strong-domain. Default: rounding and the last two.")
    List<String> neighbourhoods = new ArrayList<>();

    @Option(
            names = "--normalisation",
            paramLabel = "NAME",
            description = "Divide the objective by the optimum of the relaxation (default) or by the cost-norm.")
    String normalisation = "relaxation";

    @Option(
            names = "--normalise-moves",
            paramLabel = "on|off",
            description = "Normalise the change of distance in the Metropolis rule. Default: on.")
    String normaliseMoves = "on";

    PumpOptions toOptions() {
        PumpOptions pump = PumpOptions.defaults()
                .withIterations(iterations)
                .withRunLength(runLength)
                .withPatience(patience)
                .withCooling(Arguments.number("--cooling", cooling))
                .withAcceptance(Arguments.number("--acceptance", acceptance))
                .withNormalisation(
                        Arguments.choice("--normalisation", normalisation, PumpOptions.Normalisation.values()))
                .withNormalisedMoves(Arguments.isOn("--normalise-moves", normaliseMoves));
        List<PumpOptions.Neighbourhood> chosen = new ArrayList<>();
        for (String name : neighbourhoods) {
            chosen.add(Arguments.choice("--neighbourhoods", name, PumpOptions.Neighbourhood.values()));
        }
        return chosen.isEmpty() ? pump : pump.withNeighbourhoods(chosen);
    }
}
