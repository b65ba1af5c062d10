package dev.afp.bench.support;

import dev.afp.io.ModelFiles;
import dev.afp.io.text.Numbers;
import dev.afp.model.Model;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/**
 * A model file, with what is known about it.
 *
 * @param facts the columns of its line in reference.tsv; empty if there is none
 */
public record Instance(String set, String name, Path file, Map<String, String> facts) {
    private static final Pattern SUFFIX = Pattern.compile("\\.(mps|qps|lp)(\\.gz)?$");

    /** As {@link #matching}, but an empty set is an error: figures over no models would look like a pass. */
    public static List<Instance> in(Path folder, String names) throws IOException {
        List<Instance> found = matching(folder, names);
        if (found.isEmpty()) {
            throw new IOException("no model in " + folder + " matches '" + names + "'");
        }
        return found;
    }

    /** The models in a folder whose names match, described by a reference.tsv in it or in the folder above. */
    public static List<Instance> matching(Path folder, String names) throws IOException {
        Path absolute = folder.toAbsolutePath().normalize();
        String set = String.valueOf(absolute.getFileName());
        Path own = absolute.resolve("reference.tsv");
        Path reference = Files.exists(own) ? own : absolute.resolveSibling("reference.tsv");
        Map<String, Map<String, String>> known = new HashMap<>();
        for (Map<String, String> line :
                Files.exists(reference) ? Table.readTsv(reference) : List.<Map<String, String>>of()) {
            if (line.getOrDefault("set", set).equals(set)) {
                known.put(line.get("name"), line);
            }
        }
        List<Instance> found = new ArrayList<>();
        try (Stream<Path> files = Files.list(absolute)) {
            for (Path file : files.sorted().toList()) {
                Matcher suffix = SUFFIX.matcher(String.valueOf(file.getFileName()));
                String name = suffix.find() ? suffix.replaceFirst("") : "";
                if (!name.isEmpty() && name.matches(names)) {
                    found.add(new Instance(set, name, file, known.getOrDefault(name, Map.of())));
                }
            }
        }
        return found;
    }

    /** A figure from the reference, or NaN. */
    public double figure(String column) {
        return Numbers.parse(facts.getOrDefault(column, ""));
    }

    public Model read() throws IOException {
        return ModelFiles.read(file);
    }

    /** The file itself, or an unpacked copy in the folder, for solvers that read no gzip. */
    public Path plain(Path folder) throws IOException {
        String fileName = String.valueOf(file.getFileName());
        if (!fileName.endsWith(".gz")) {
            return file;
        }
        Path copy = Files.createDirectories(folder).resolve(fileName.substring(0, fileName.length() - 3));
        try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
            Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
        }
        return copy;
    }
}
