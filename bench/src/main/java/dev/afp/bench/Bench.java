package dev.afp.bench;

import dev.afp.bench.peers.NativeCode;
import dev.afp.bench.score.Entrant;
import dev.afp.bench.support.Child;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParseResult;

/** The entry point of bench.jar. A command exits with 1 if it meets a wrong result, and 2 on bad input. */
@Command(
        name = "bench",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        showDefaultValues = true,
        subcommands = {
            CorpusCommand.class,
            LpCommand.class,
            RelaxationsCommand.class,
            FactorCommand.class,
            QuadraticCommand.class,
            SessionsCommand.class,
            PaperCommand.class,
            ScoreCommand.class,
            AblateCommand.class,
            WorkCommand.class,
            ChainCommand.class,
            GenerateCommand.class,
            FormatsCommand.class,
            DifferentialCommand.class,
            ExactCommand.class,
            FollowCommand.class,
            RefereeCommand.class,
            DeadlinesCommand.class,
            GrowthCommand.class,
            SoakCommand.class,
            HostCommand.class,
            ModellingCommand.class,
            PeerCommand.class
        })
public final class Bench {
    private Bench() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        List<String> arguments = List.of(args);
        boolean loadsHighs = arguments.indexOf("lp") == 0 || arguments.contains("--highs");
        if (loadsHighs && !NativeCode.isPrepared()) {
            ProcessBuilder again = new ProcessBuilder(Child.bench(arguments)).inheritIO();
            again.environment().putAll(NativeCode.environment());
            System.exit(again.start().waitFor());
        }
        Locale.setDefault(Locale.ROOT);
        System.exit(new CommandLine(new Bench())
                .registerConverter(Entrant.class, Entrant::new)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler(Bench::reportBadInput)
                .execute(args));
    }

    private static int reportBadInput(Exception failure, CommandLine command, ParseResult parsed) throws Exception {
        if (!(failure instanceof IOException)) {
            throw failure;
        }
        String cause = failure instanceof NoSuchFileException ? ": no such file or folder" : "";
        command.getErr().println(failure.getMessage() + cause);
        return 2;
    }
}
