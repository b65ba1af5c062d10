package dev.afp.io.text;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A text file that appears whole or not at all. The text goes to a new file beside the target, which is forced to disk
 * and then renamed over it. A device, a pipe or an open descriptor is written through.
 */
public final class OutputFile implements Closeable {
    private final Path target;
    private final @Nullable Path draft;
    private final Writer writer;
    private boolean keepsDraft;

    /** Produces a file's text. */
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    public OutputFile(Path file) throws IOException {
        OutputTarget named = OutputTarget.of(file);
        target = named.path();
        draft = named.isFile() ? named.createDraft() : null;
        // Unlike a channel, this stream still writes on a thread that was interrupted to end a search.
        OutputStream out = draft == null ? named.openThrough() : Files.newOutputStream(draft);
        boolean packed = file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
        writer = new BufferedWriter(
                new OutputStreamWriter(packed ? new GZIPOutputStream(out, 1 << 16) : out, StandardCharsets.UTF_8),
                1 << 16);
    }

    public static void write(Path file, Content content) throws IOException {
        try (OutputFile output = new OutputFile(file)) {
            content.writeTo(output.writer());
            output.commit();
        }
    }

    /** Writes to a stream instead, which is flushed and left open. */
    public static void write(OutputStream out, Content content) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), 1 << 16);
        content.writeTo(text);
        text.flush();
    }

    /** Fails now if writing the file would fail later for lack of a folder or a permission. */
    public static void checkWritable(Path file) throws IOException {
        OutputTarget named = OutputTarget.of(file);
        if (named.isFile()) {
            Files.delete(named.createDraft());
        } else if (named.standard() == null && !Files.isWritable(named.path())) {
            throw new AccessDeniedException(file.toString());
        }
    }

    public Writer writer() {
        return writer;
    }

    /** Puts the file in place. Without this call, closing leaves the target as it was. */
    public void commit() throws IOException {
        writer.close();
        if (draft != null) {
            forceToDisk(draft);
            try {
                Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            } catch (FileSystemException failure) {
                keepsDraft = true;
                throw new FileSystemException(
                        target.toString(),
                        null,
                        "it cannot be replaced (" + failure.getReason() + "); the new content is in " + draft);
            }
        }
    }

    private static void forceToDisk(Path file) throws IOException {
        boolean interrupted = Thread.interrupted();
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(false);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    @Override
    public void close() throws IOException {
        try {
            writer.close();
        } finally {
            if (draft != null && !keepsDraft) {
                Files.deleteIfExists(draft);
            }
        }
    }
}
