package dev.afp.io.text;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a path to write to stands for.
 *
 * @param path where its links end; for a descriptor, the link that names it
 * @param standard the standard stream that is open on it, if one is
 */
public record OutputTarget(
        Path path, boolean isFile, @Nullable FileDescriptor standard) {
    /** As many as Linux follows. */
    private static final int MOST_LINKS = 40;

    /** A file, which need not exist yet, is replaced. A device, a pipe or an open descriptor is written through. */
    public static OutputTarget of(Path given) throws IOException {
        if (Files.isDirectory(given)) {
            throw new FileSystemException(given.toString(), null, "it is a folder");
        }
        FileDescriptor standard =
                isOpenAs(given, 1) ? FileDescriptor.out : isOpenAs(given, 2) ? FileDescriptor.err : null;
        Path path = given;
        for (int links = 0; links <= MOST_LINKS; links++) {
            Path folder =
                    Objects.requireNonNull(path.toAbsolutePath().getParent()).toRealPath();
            path = folder.resolve(path.getFileName());
            if (folder.toString().matches("/dev/fd|/proc/\\d+(/task/\\d+)?/fd")) {
                requireOpenForWriting(path, given);
                return new OutputTarget(path, false, standard);
            }
            if (!Files.isSymbolicLink(path)) {
                return new OutputTarget(
                        path, standard == null && (Files.isRegularFile(path) || !Files.exists(path)), standard);
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        throw new FileSystemException(given.toString(), null, "its links form a loop");
    }

    private static boolean isOpenAs(Path file, int descriptor) throws IOException {
        Path open = Path.of("/dev/fd/" + descriptor);
        try {
            return Files.exists(file) && Files.exists(open) && Files.isSameFile(file, open);
        } catch (SecurityException onlyItsOwnFolder) {
            return false;
        }
    }

    /** The descriptors that the user has not opened are the JVM's own, such as that of its class library. */
    private static void requireOpenForWriting(Path descriptor, Path given) throws IOException {
        if (!Files.exists(descriptor, LinkOption.NOFOLLOW_LINKS)
                || !Files.getPosixFilePermissions(descriptor, LinkOption.NOFOLLOW_LINKS)
                        .contains(PosixFilePermission.OWNER_WRITE)) {
            throw new FileSystemException(given.toString(), null, "that descriptor is not open for writing");
        }
    }

    /** Opens what is written through. A standard stream keeps its place in its file, and stays open. */
    OutputStream openThrough() throws IOException {
        if (standard == null) {
            return Files.newOutputStream(path, StandardOpenOption.WRITE, StandardOpenOption.APPEND);
        }
        return new FileOutputStream(standard) {
            @Override
            public void close() {
                // The process goes on writing to it.
            }
        };
    }

    /** Creates the file that is to replace this one, with its owner, group and permissions; or refuses if none can. */
    Path createDraft() throws IOException {
        boolean exists = Files.exists(path);
        if (exists && !Files.isWritable(path)) {
            throw new AccessDeniedException(path.toString());
        }
        Path draft;
        long tag = System.nanoTime();
        do {
            draft = path.resolveSibling(".afp-" + Long.toHexString(tag++) + ".part");
        } while (Files.exists(draft, LinkOption.NOFOLLOW_LINKS));
        Files.createFile(draft);
        try {
            if (exists && path.getFileSystem().supportedFileAttributeViews().contains("unix")) {
                passAttributesTo(draft);
            }
            return draft;
        } catch (IOException refused) {
            Files.delete(draft);
            throw refused;
        }
    }

    private void passAttributesTo(Path draft) throws IOException {
        if ((Integer) Files.getAttribute(path, "unix:nlink") > 1) {
            throw refusal("it has another hard link, which replacing it would break");
        }
        for (String owner : List.of("unix:uid", "unix:gid")) {
            Object old = Files.getAttribute(path, owner, LinkOption.NOFOLLOW_LINKS);
            try {
                if (!old.equals(Files.getAttribute(draft, owner))) {
                    Files.setAttribute(draft, owner, old, LinkOption.NOFOLLOW_LINKS);
                }
            } catch (FileSystemException notPermitted) {
                throw refusal("it belongs to another user or group, which replacing it would change");
            }
        }
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(path));
    }

    private FileSystemException refusal(String reason) {
        return new FileSystemException(path.toString(), null, reason + "; remove it, or name another file");
    }
}
