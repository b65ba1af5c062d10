package dev.afp.bench.peers;

import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** conda-forge's builds of HiGHS and SCIP, which are installed into the user's cache at their first use. */
public final class NativeCode {
    public static final String HIGHS_VERSION = "1.15.1";
    public static final String SCIP_VERSION = "10.1.0";

    private static final String CPP_RUNTIME = "libstdc++.so.6";

    private NativeCode() {}

    /** They need a newer C++ runtime than the one that a JVM may load, so their process must start with this setting. */
    public static Map<String, String> environment() {
        return Map.of("LD_PRELOAD", file(CPP_RUNTIME).toString());
    }

    public static boolean isPrepared() {
        return String.valueOf(System.getenv("LD_PRELOAD")).endsWith(CPP_RUNTIME);
    }

    static NativeLibrary load(String fileName) {
        return NativeLibrary.getInstance(file(fileName).toString());
    }

    private static synchronized Path file(String name) {
        Path folder = Path.of(
                System.getProperty("user.home"),
                ".cache",
                "afp-bench",
                "highs-" + HIGHS_VERSION + "-scip-" + SCIP_VERSION);
        Path file = folder.resolve("lib").resolve(name);
        if (!Files.exists(file)) {
            install(folder);
        }
        return file;
    }

    private static void install(Path folder) {
        List<String> command = List.of(
                "micromamba",
                "create",
                "-q",
                "-y",
                "-p",
                folder.toString(),
                "-c",
                "conda-forge",
                "highs=" + HIGHS_VERSION,
                "scip=" + SCIP_VERSION);
        try {
            if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
                throw new IOException("the peers could not be installed by: " + String.join(" ", command));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InterruptedException interrupt) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interrupt);
        }
    }
}
