package dev.afp.bench.score;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.afp.bench.peers.CpSat;
import dev.afp.bench.peers.NativeCode;
import dev.afp.bench.support.Child;
import dev.afp.bench.support.Instance;
import dev.afp.model.Model;
import dev.afp.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs a solver on a model in a fresh process, pinned to the given cores. An empty {@code heap} leaves it to the JVM. */
public record Contestants(Path jar, Path scratch, double seconds, double gap, String heap, String cores) {
    /** Time for starting up and reading, before a process is ended. */
    private static final double GRACE = 10;

    private static final Pattern CBC_SOLUTION =
            Pattern.compile("Integer solution of (\\S+) found.*\\(([\\d.]+) seconds\\)");

    public History run(Entrant entrant, Instance instance) throws IOException, InterruptedException {
        if (entrant.isAfp()) {
            return entrant.name().equals("afp-warm")
                    ? peer("warm", instance.file().toString(), 0)
                    : afp(entrant, instance.file());
        }
        Path copies = scratch.resolve(cores);
        Path file = instance.plain(copies);
        try {
            Model model = instance.read();
            return entrant.name().equals("cbc")
                    ? cbc(file.toString(), Problem.sign(model))
                    : peer(entrant.name(), file.toString(), model.objectiveConstant());
        } finally {
            if (file.startsWith(copies)) {
                Files.delete(file);
            }
        }
    }

    private List<String> output(List<String> command, Map<String, String> environment, double grace)
            throws IOException, InterruptedException {
        return Child.run(
                Stream.concat(Stream.of("taskset", "-c", cores), command.stream())
                        .toList(),
                environment,
                seconds + grace);
    }

    private History afp(Entrant entrant, Path file) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(Child.java()));
        command.addAll(heap.isEmpty() ? List.of() : List.of("-Xmx" + heap));
        command.addAll(List.of("-jar", entrant.jar(jar).toString(), "solve", file.toString()));
        command.addAll(List.of("--json", "--quiet", "--threads", "1", "--time-limit", Double.toString(seconds)));
        command.addAll(entrant.options().contains("--gap") ? List.of() : List.of("--gap", Double.toString(gap)));
        command.addAll(entrant.options());
        List<String> lines = output(command, Map.of(), 3 * GRACE);
        if (lines.isEmpty()) {
            return new History("crashed", List.of(), Double.NaN, 0);
        }
        JsonObject result = JsonParser.parseString(lines.get(0)).getAsJsonObject();
        List<double[]> points = result.getAsJsonArray("incumbents").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(each -> new double[] {
                    each.get("seconds").getAsDouble(), each.get("objective").getAsDouble()
                })
                .toList();
        boolean outOfMemory = result.get("termination").getAsString().equals("out_of_memory");
        return new History(
                outOfMemory ? "crashed" : result.get("status").getAsString(),
                points,
                result.get("bound").isJsonNull()
                        ? Double.NaN
                        : result.get("bound").getAsDouble(),
                result.get("solveSeconds").getAsDouble());
    }

    private History cbc(String file, double sign) throws IOException, InterruptedException {
        List<String> command = List.of(
                "stdbuf",
                "-oL",
                "cbc",
                file,
                sign < 0 ? "max" : "min",
                "sec",
                Double.toString(seconds),
                "timeMode",
                "elapsed",
                "ratio",
                Double.toString(gap),
                "solve");
        List<String> lines = output(command, Map.of(), GRACE / 2);
        if (lines.isEmpty()) {
            throw new IOException("cbc did not run; install it, as with: apt-get install coinor-cbc");
        }
        List<double[]> points = lines.stream()
                .map(CBC_SOLUTION::matcher)
                .filter(Matcher::find)
                .map(match ->
                        new double[] {Double.parseDouble(match.group(2)), sign * Double.parseDouble(match.group(1))})
                .toList();
        boolean optimal = lines.stream().anyMatch(line -> line.contains("Optimal solution found"));
        return new History(optimal ? "optimal" : "limit", points, Double.NaN, 0);
    }

    private History peer(String solver, String file, double constant) throws IOException, InterruptedException {
        List<String> command =
                Child.bench(List.of("peer", solver, file, Double.toString(seconds), Double.toString(gap)));
        Map<String, String> environment =
                solver.startsWith("highs") || solver.equals("scip") ? NativeCode.environment() : Map.of();
        List<double[]> points = new ArrayList<>();
        String status = "overran";
        double ended = 0;
        double bound = Double.NaN;
        // SCIP tells of its solutions only at the end, so it is given time to get there.
        for (String line :
                output(command, environment, solver.equals("scip") || solver.equals("warm") ? 3 * GRACE : GRACE / 2)) {
            CpSat.solutionIn(line, constant).ifPresent(points::add);
            String[] words = line.split(" ", -1);
            if (words[0].equals("found")) {
                points.add(new double[] {Double.parseDouble(words[1]), Double.parseDouble(words[2])});
            } else if (words[0].equals("bound")) {
                bound = Double.parseDouble(words[1]);
            } else if (words[0].equals("end")) {
                status = words[1];
                ended = Double.parseDouble(words[2]);
            }
        }
        return new History(status, points, bound, ended);
    }
}
