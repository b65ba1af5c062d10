package dev.afp.bench;

import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point of bench.jar. A command exits with 1 if it meets a wrong result; a slow one is only reported. */
@Command(
        name = "bench",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        showDefaultValues = true,
        subcommands = {
            CorpusCommand.class,
            LpCommand.class,
            PaperCommand.class,
            ScoreCommand.class,
            GenerateCommand.class,
            FormatsCommand.class,
            DifferentialCommand.class,
            RefereeCommand.class,
            DeadlinesCommand.class,
            SoakCommand.class,
            PeerCommand.class
        })
public final class Bench {
    private Bench() {}

    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        System.exit(new CommandLine(new Bench())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(args));
    }
}
