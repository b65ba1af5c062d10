package dev.afp.io.text;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Recognises compression and a byte-order mark by the first bytes. */
final class Unpacking {
    private static final int BUFFER = 1 << 16;
    private static final int PEEK = 6;

    private Unpacking() {}

    /** Closing the result frees the inflater, but leaves {@code raw} open. */
    static PushbackInputStream open(InputStream raw) throws IOException {
        PushbackInputStream in = peekable(new FilterInputStream(raw) {
            /** A pipe cannot tell, and gzip looks for a further member only if there is said to be more. */
            @Override
            public int available() {
                return 1;
            }

            @Override
            public void close() {
                // The caller owns the stream.
            }
        });
        byte[] head = peek(in);
        if (startsWith(head, 0x1f, 0x8b)) {
            in = peekable(new GZIPInputStream(in, BUFFER));
        } else if (startsWith(head, 'P', 'K', 3, 4)) {
            in = peekable(new OnlyEntry(in));
        }
        refuseOtherPackings(peek(in));
        return in;
    }

    private static void refuseOtherPackings(byte[] head) {
        if (startsWith(head, 'B', 'Z', 'h') && head.length > 4 && head[4] == 0x31) {
            throw new BadInput("the file is packed with bzip2; unpack it first with: bunzip2 FILE");
        }
        if (startsWith(head, 0xfd, '7', 'z', 'X', 'Z')) {
            throw new BadInput("the file is packed with xz; unpack it first with: unxz FILE");
        }
        if (startsWith(head, 0x28, 0xb5, 0x2f, 0xfd)) {
            throw new BadInput("the file is packed with zstd; unpack it first with: unzstd FILE");
        }
        if (startsWith(head, 0x1f, 0x8b) || startsWith(head, 'P', 'K', 3, 4)) {
            throw new BadInput("the file is packed twice; unpack it once first");
        }
    }

    /** Returns the encoding that the mark stands for, or without one the stated encoding. */
    static Charset skipByteOrderMark(PushbackInputStream in, Charset stated) throws IOException {
        byte[] head = peek(in);
        if (startsWith(head, 0xef, 0xbb, 0xbf)) {
            in.skipNBytes(3);
            return StandardCharsets.UTF_8;
        }
        // These two decoders take the order from the mark.
        if (startsWith(head, 0xff, 0xfe, 0, 0) || startsWith(head, 0, 0, 0xfe, 0xff)) {
            return Charset.forName("UTF-32");
        }
        return startsWith(head, 0xff, 0xfe) || startsWith(head, 0xfe, 0xff) ? StandardCharsets.UTF_16 : stated;
    }

    private static PushbackInputStream peekable(InputStream in) {
        return new PushbackInputStream(in, PEEK);
    }

    private static byte[] peek(PushbackInputStream in) throws IOException {
        byte[] head = in.readNBytes(PEEK);
        in.unread(head);
        return head;
    }

    private static boolean startsWith(byte[] head, int... magic) {
        for (int k = 0; k < magic.length; k++) {
            if (k >= head.length || (head[k] & 0xff) != magic[k]) {
                return false;
            }
        }
        return true;
    }

    /** The one file in a zip archive; folders and the notes that macOS adds do not count. */
    private static final class OnlyEntry extends InputStream {
        private final ZipInputStream zip;
        private boolean ended;

        OnlyEntry(InputStream in) throws IOException {
            zip = new ZipInputStream(new BufferedInputStream(in, BUFFER), StandardCharsets.ISO_8859_1);
            if (!nextFile()) {
                throw new BadInput("the zip archive holds no file");
            }
        }

        private boolean nextFile() throws IOException {
            try {
                ZipEntry entry = zip.getNextEntry();
                while (entry != null && (entry.isDirectory() || entry.getName().startsWith("__MACOSX/"))) {
                    entry = zip.getNextEntry();
                }
                return entry != null;
            } catch (IllegalArgumentException badName) {
                throw new BadInput("the zip archive is damaged");
            }
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return readNBytes(one, 0, 1) == 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            int count = ended ? -1 : zip.read(target, offset, length);
            if (count < 0 && !ended && nextFile()) {
                throw new BadInput("the zip archive holds more than one file; unpack the one that you want");
            }
            ended = count < 0;
            return count;
        }

        @Override
        public void close() throws IOException {
            zip.close();
        }
    }
}
