package dev.afp.bench.score;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.afp.bench.support.Child;
import dev.afp.bench.support.Instance;
import dev.afp.problem.Problem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs a solver on a model in a fresh process, on one thread unless its name says otherwise. */
public record Contestants(Path jar, Path scratch, double seconds) {
    /** Time for starting up and reading, before a process is ended. */
    private static final double GRACE = 10;

    private static final Pattern CBC_SOLUTION =
            Pattern.compile("Integer solution of (\\S+) found.*\\(([\\d.]+) seconds\\)");

    /** A solver is highs, scip, cbc, ojalgo, or afp followed by any options of its own. */
    public History run(String solver, Instance instance) throws IOException, InterruptedException {
        if (solver.startsWith("afp")) {
            return afp(solver, instance.file());
        }
        String file = instance.plain(scratch).toString();
        return solver.equals("cbc") ? cbc(file, Problem.sign(instance.read())) : peer(solver, file);
    }

    private History afp(String solver, Path file) throws IOException, InterruptedException {
        List<String> command =
                new ArrayList<>(List.of(Child.java(), "-Xmx1g", "-jar", jar.toString(), "solve", file.toString()));
        command.addAll(List.of("--json", "--quiet", "--threads", "1", "--time-limit", Double.toString(seconds)));
        Arrays.stream(solver.split(" +", -1)).skip(1).forEach(command::add);
        List<String> lines = Child.run(command, seconds + 3 * GRACE);
        if (lines.isEmpty()) {
            return new History("crashed", List.of(), Double.NaN);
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
                        : result.get("bound").getAsDouble());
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
                "1e-4",
                "solve");
        List<String> lines = Child.run(command, seconds + GRACE / 2);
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
        return new History(optimal ? "optimal" : "limit", points, Double.NaN);
    }

    private History peer(String solver, String file) throws IOException, InterruptedException {
        List<String> command = List.of(
                Child.java(),
                "-Xmx4g",
                "-cp",
                System.getProperty("java.class.path"),
                "dev.afp.bench.Bench",
                "peer",
                solver,
                file,
                Double.toString(seconds));
        List<double[]> points = new ArrayList<>();
        String status = "overran";
        // SCIP tells of its solutions only at the end, so it is given time to get there.
        for (String line : Child.run(command, seconds + (solver.equals("scip") ? 3 * GRACE : GRACE / 2))) {
            String[] words = line.split(" ", -1);
            if (words[0].equals("found")) {
                points.add(new double[] {Double.parseDouble(words[1]), Double.parseDouble(words[2])});
            } else if (words[0].equals("end")) {
                status = words[1];
            }
        }
        return new History(status, points, Double.NaN);
    }
}
