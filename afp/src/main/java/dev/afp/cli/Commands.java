package dev.afp.cli;

import java.lang.module.ModuleDescriptor;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Parses a command line with picocli, and runs its command or shows help. */
@Command(
        name = "afp",
        mixinStandardHelpOptions = true,
        description = "A mixed-integer solver in pure Java, built around the Annealed Feasibility Pump.",
        footer = {
            "",
            "Examples:",
            "  afp solve model.mps --time-limit 10 --solution best.sol",
            "  afp check model.mps best.sol",
            "  afp convert model.mps model.lp",
            "  afp solve --help",
            "",
            "Exit codes: 0 success, 1 no solution, 2 bad usage or input,",
            "3 infeasible or unbounded, 70 internal error."
        })
final class Commands {
    private static final List<String> COMMANDS = List.of("solve", "check", "info", "convert", "cbc");

    private Commands() {}

    static int run(String[] args, Console console) {
        String name = args.length == 0 ? "" : args[0];
        CommandLine line = new CommandLine(new Commands());
        for (String command : COMMANDS) {
            // Inspecting a command costs start-up time, so only the one that is called is built.
            if (command.equals(name) || !COMMANDS.contains(name)) {
                line.addSubcommand(command, create(command, console));
            }
        }
        line.setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
        try {
            ParseResult parsed = line.parseArgs(name.equals("help") ? new String[] {"--help"} : args);
            return execute(parsed.hasSubcommand() ? parsed.subcommand() : parsed, console);
        } catch (ParameterException usage) {
            String command = usage.getCommandLine().getCommandSpec().qualifiedName();
            throw new Refusal(
                    String.valueOf(usage.getMessage()).replaceFirst("^Error: ", "") + "; see " + command + " --help");
        }
    }

    private static Object create(String command, Console console) {
        return switch (command) {
            case "solve" -> new SolveCommand(console);
            case "check" -> new CheckCommand(console);
            case "info" -> new InfoCommand(console);
            case "convert" -> new ConvertCommand(console);
            default -> new CbcCommand(console);
        };
    }

    /** A named module has its version in its descriptor, and none for its packages. */
    private static String version() {
        ModuleDescriptor module = Main.class.getModule().getDescriptor();
        return Optional.ofNullable(
                        module == null
                                ? Main.class.getPackage().getImplementationVersion()
                                : module.rawVersion().orElse(null))
                .orElse("(unpackaged)");
    }

    private static int execute(ParseResult parsed, Console console) {
        if (parsed.isVersionHelpRequested()) {
            console.out.println("afp " + version());
        } else if (parsed.isUsageHelpRequested()) {
            parsed.commandSpec().commandLine().usage(console.out);
        } else if (parsed.commandSpec().userObject() instanceof IntSupplier command) {
            return command.getAsInt();
        } else {
            throw new Refusal("name a command (" + String.join(", ", COMMANDS) + ") and its files; see afp --help");
        }
        return ExitCode.SUCCESS;
    }
}
