package dev.afp.bench.score;

import dev.afp.bench.peers.CpSat;
import dev.afp.bench.peers.NativeCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/**
 * A solver as the command line names it: a peer, or {@code afp} with any options of its own. {@code afp@JAR} is another
 * build, and {@code afp-warm} runs in a JVM that has solved other models.
 */
public record Entrant(String name) {
    private static final Map<String, String> PEER_VERSIONS = Map.of(
            "highs",
            NativeCode.HIGHS_VERSION,
            "highs-lp",
            NativeCode.HIGHS_VERSION,
            "scip",
            NativeCode.SCIP_VERSION,
            "cpsat",
            CpSat.VERSION,
            "cbc",
            "debian",
            "ojalgo",
            "57.1",
            "ojalgo-afp",
            "57.1");

    private static final Pattern THREADS = Pattern.compile("--threads[ =](\\d+)");

    public Entrant {
        if (!PEER_VERSIONS.containsKey(name) && !name.matches("afp-warm|afp(@\\S+)?( .*)?")) {
            throw new IllegalArgumentException("unknown solver '" + name + "'; expected afp, afp-warm or one of "
                    + new TreeMap<>(PEER_VERSIONS).keySet());
        }
    }

    public boolean isAfp() {
        return !PEER_VERSIONS.containsKey(name);
    }

    /** Whether it counts for "the best peer on each model". */
    public boolean isLeadingPeer() {
        return List.of("highs", "scip", "cpsat").contains(name);
    }

    /** The cores that it gets: one for each thread. */
    public int cores() {
        Matcher match = THREADS.matcher(name);
        return match.find() ? Integer.parseInt(match.group(1)) : 1;
    }

    /** Its name in tables and charts, which are published: without the folder of its jar. */
    String label() {
        return name.replaceFirst("@\\S*/", "@");
    }

    Path jar(Path usual) {
        return name.startsWith("afp@") ? Path.of(name.split(" ", -1)[0].substring("afp@".length())) : usual;
    }

    List<String> options() {
        return Arrays.stream(name.split(" +", -1)).skip(1).toList();
    }

    /** Names its saved runs. It changes with the peer's version, or with the bytes of AFP's jar. */
    public String key(Path usualJar) throws IOException {
        if (!isAfp() && !name.equals("ojalgo-afp")) {
            return name + "-" + PEER_VERSIONS.get(name);
        }
        CRC32 checksum = new CRC32();
        checksum.update(Files.readAllBytes(jar(usualJar)));
        return name.replaceFirst("@\\S+", "") + "-" + Long.toHexString(checksum.getValue());
    }

    @Override
    public String toString() {
        return name;
    }
}
