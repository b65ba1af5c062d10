package dev.afp.cli;

import java.nio.charset.Charset;
import picocli.CommandLine.Option;

/** The option of every command that reads files. */
final class Encoding {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description =
                    "That of the files to read, such as windows-1252 or UTF-16LE. Default: UTF-8, or what a byte-order mark says.")
    String encoding = "UTF-8";

    Charset charset() {
        return Arguments.charset("--encoding", encoding);
    }
}
