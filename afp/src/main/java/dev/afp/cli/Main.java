package dev.afp.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntSupplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The entry point of the jar. */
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
public final class Main {
    private static final List<String> COMMANDS = List.of("solve", "check", "info", "convert", "cbc");

    private Main() {}

    /** Runs one command, and ends the process with its exit code. */
    public static void main(String[] args) {
        Console console = new Console(System.in, writer(FileDescriptor.out), writer(FileDescriptor.err), isTerminal());
        CompletableFuture<Integer> exit = new CompletableFuture<>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            console.cancellation.cancel();
            if (console.solving) {
                Runtime.getRuntime().halt(exit.join());
            }
        }));
        int code = ExitCode.INTERNAL_ERROR;
        try {
            code = run(args, console);
        } finally {
            exit.complete(code);
        }
        System.exit(code);
    }

    private static PrintWriter writer(FileDescriptor descriptor) {
        return new PrintWriter(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(descriptor), StandardCharsets.UTF_8)));
    }

    /** Progress goes to standard error, so that is the stream to ask about; only Linux can say. */
    private static boolean isTerminal() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return (device.startsWith("/dev/pts/") || device.startsWith("/dev/tty"))
                    && !"dumb".equals(System.getenv("TERM"));
        } catch (IOException | InvalidPathException | UnsupportedOperationException unknown) {
            return false;
        }
    }

    static int run(String[] args, Console console) {
        int code = console.guard(() -> dispatch(args, console));
        if (console.out.checkError()) {
            return Math.max(code, console.fail("cannot write to standard output", ExitCode.BAD_INPUT));
        }
        return code;
    }

    private static int dispatch(String[] args, Console console) {
        String name = args.length == 0 ? "" : args[0];
        if (name.equals("cbc") && args.length > 1 && !args[1].equals("--help")) {
            return new CbcCommand(console).run(List.of(args).subList(1, args.length));
        }
        CommandLine line = new CommandLine(new Main());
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

    private static int execute(ParseResult parsed, Console console) {
        if (parsed.isVersionHelpRequested()) {
            console.out.println("afp "
                    + Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(unpackaged)"));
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
