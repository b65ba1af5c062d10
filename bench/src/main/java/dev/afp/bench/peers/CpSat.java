package dev.afp.bench.peers;

import com.google.ortools.Loader;
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** OR-Tools' CP-SAT. It gets eight workers, since with one it has neither local search nor neighbourhoods. */
public final class CpSat {
    public static final String VERSION = "9.15";

    /** A solution's line in the log. Without an objective it has no value. */
    private static final Pattern SOLUTION = Pattern.compile("^#\\d+ +([\\d.]+)s(?: +best:(\\S+))?");

    private CpSat() {}

    /** Solves an MPS file, with its log on standard output, and returns the status in AFP's words. */
    public static String run(Path file, double seconds, Runnable afterReading) throws IOException {
        Loader.loadNativeLibraries();
        ModelBuilder model = new ModelBuilder();
        if (!model.importFromMpsString(Files.readString(file, StandardCharsets.ISO_8859_1))) {
            return "unreadable";
        }
        ModelSolver solver = new ModelSolver("sat");
        solver.setSolverSpecificParameters("num_workers:8 relative_gap_limit:1e-4 max_time_in_seconds:" + seconds);
        solver.enableOutput(true);
        afterReading.run();
        SolveStatus status = solver.solve(model);
        return status == SolveStatus.OPTIMAL ? "optimal" : status == SolveStatus.INFEASIBLE ? "infeasible" : "limit";
    }

    /** The time and the objective of the solution that a line of its log announces, if it does. */
    public static Optional<double[]> solutionIn(String line, double constant) {
        Matcher match = SOLUTION.matcher(line);
        return match.find()
                ? Optional.of(new double[] {
                    Double.parseDouble(match.group(1)),
                    match.group(2) == null ? constant : Double.parseDouble(match.group(2))
                })
                : Optional.empty();
    }
}
