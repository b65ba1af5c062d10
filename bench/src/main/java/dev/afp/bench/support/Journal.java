package dev.afp.bench.support;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import dev.afp.io.text.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;

/** Keeps each run's result in a file of its own, so that an interrupted benchmark goes on where it stopped. */
public final class Journal {
    private final Gson gson =
            new GsonBuilder().serializeSpecialFloatingPointValues().create();
    private final Path folder;

    public Journal(Path folder) throws IOException {
        this.folder = Files.createDirectories(folder);
    }

    /** The saved result under a key, or else a new one, which is saved. */
    public <T> T recall(String key, Class<T> type, Callable<T> run) throws Exception {
        Path file = folder.resolve(key.replaceAll("[^\\w.=-]+", "_") + ".json");
        if (Files.exists(file)) {
            return Objects.requireNonNull(gson.fromJson(Files.readString(file), type));
        }
        T result = run.call();
        OutputFile.write(file, out -> gson.toJson(result, out));
        return result;
    }
}
