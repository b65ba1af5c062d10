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
import java.util.concurrent.CompletableFuture;

/** The entry point of the jar. */
public final class Main {

    private Main() {}

    /** Runs one command, and ends the process with its exit code. */
    public static void main(String[] args) {
        Console console = new Console(System.in, writer(FileDescriptor.out), writer(FileDescriptor.err), isTerminal());
        CompletableFuture<Integer> exit = new CompletableFuture<>();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            // Only a signal leaves the command running. Halting skips the other hooks, such as a profiler's.
            console.cancellation.cancel();
            if (console.solving && !exit.isDone()) {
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
        SolveCommand plain =
                name.equals("solve") ? PlainArguments.parse(List.of(args).subList(1, args.length), console) : null;
        return plain == null ? Commands.run(args, console) : plain.getAsInt();
    }
}
