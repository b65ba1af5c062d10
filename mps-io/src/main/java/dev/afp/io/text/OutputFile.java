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
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A text file that appears whole or not at all. The text goes to a new file beside the target, which is forced to disk
 * and then renamed over it. A target that is a device or a pipe is written directly.
 */
public final class OutputFile implements Closeable {
    private final Path target;
    private final @Nullable Path draft;
    private final Writer writer;

    /** Produces a file's text. */
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    public OutputFile(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "it is a folder");
        }
        boolean exists = Files.exists(file);
        boolean special = exists && !Files.isRegularFile(file);
        target = exists && !special ? file.toRealPath() : file;
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(file.toString());
        }
        draft = special ? null : createDraft(target);
        // Unlike a channel, this stream still writes on a thread that was interrupted to end a search.
        OutputStream out = Files.newOutputStream(draft == null ? target : draft);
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
        if (!Files.exists(file) || Files.isRegularFile(file) || Files.isDirectory(file)) {
            new OutputFile(file).close();
        }
    }

    private static Path createDraft(Path target) throws IOException {
        for (long tag = System.nanoTime(); ; tag++) {
            Path draft = target.resolveSibling(".afp-" + Long.toHexString(tag) + ".part");
            if (!Files.exists(draft, LinkOption.NOFOLLOW_LINKS)) {
                return Files.createFile(draft);
            }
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
            PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
            if (old != null && Files.exists(target)) {
                Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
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
            if (draft != null) {
                Files.deleteIfExists(draft);
            }
        }
    }
}
