package dev.afp.bench;

import com.google.ortools.Loader;
import dev.afp.Improvement;
import dev.afp.Options;
import dev.afp.Result;
import dev.afp.Solver;
import dev.afp.Status;
import dev.afp.bench.modelling.BuildTimes;
import dev.afp.bench.modelling.ProductionTwin;
import dev.afp.bench.modelling.RosterTwin;
import dev.afp.bench.modelling.Routes;
import dev.afp.bench.modelling.TourTwin;
import dev.afp.bench.support.Table;
import dev.afp.bench.support.Tally;
import dev.afp.model.Model;
import dev.afp.model.Solution;
import examples.Production;
import examples.Roster;
import examples.Tour;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures the modelling API on the examples. It runs in the project's folder, whose sources it counts. */
@Command(
        name = "modelling",
        description = "Time building, re-planning and lazy rows; compare the examples with CP-SAT's API.")
final class ModellingCommand implements Callable<Integer> {
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[\\w.]*\\d\\b|\\w+|->|::|\\S");
    private static final Options TEN_SECONDS = Options.defaults().withTimeLimit(Duration.ofSeconds(10));

    private static final Options TEN_UNITS = Options.defaults().withThreads(1).withWorkLimit(10);

    enum Suite {
        BUILD,
        REPLAN,
        TOUR,
        ROUTES,
        LENGTH
    }

    @Option(names = "--suites", split = ",")
    List<Suite> suites = List.of(Suite.values());

    @Option(names = "--seeds")
    int seeds = 5;

    private final Tally tally = new Tally();

    @Override
    public Integer call() throws IOException {
        for (Suite suite : suites) {
            System.out.println(
                    switch (suite) {
                        case BUILD -> build();
                        case REPLAN -> replan();
                        case TOUR -> tour();
                        case ROUTES -> routes();
                        case LENGTH -> length();
                    });
        }
        return tally.finish();
    }

    private static Table build() {
        Table table = new Table("way", "seconds for 500,000 nonzeros", "for 5,000,000", "for 50,000,000");
        for (BuildTimes way : BuildTimes.values()) {
            double large = way.seconds(5_000_000);
            table.show(way, way.seconds(500_000), large, way.seconds(50_000_000));
        }
        return table;
    }

    private Table replan() {
        Table table = new Table(
                "ward", "old plan", "fresh solve after 10 s", "re-plan after 2 s", "seconds to match the fresh solve");
        for (int seed = 1; seed <= seeds; seed++) {
            Roster ward = new Roster(seed);
            Solution old = Solver.solve(ward.model, TEN_SECONDS).solution().orElseThrow();
            int day = 5 * seed % Roster.DAYS.size() + 1;
            Model absent = ward.withAbsence(
                    ward.nurses.stream()
                            .filter(nurse ->
                                    old.isTrue(ward.works.slice(nurse, day).sum()))
                            .findFirst()
                            .orElseThrow(),
                    day);
            double fresh = Solver.solve(absent, TEN_SECONDS).objective().orElseThrow();
            List<Improvement> steps =
                    Solver.solve(absent, TEN_SECONDS.withStart(old)).improvements();
            table.show(
                    seed,
                    old.objective(),
                    fresh,
                    steps.stream()
                            .filter(step -> step.seconds() <= 2)
                            .mapToDouble(Improvement::objective)
                            .min()
                            .orElse(Double.NaN),
                    steps.stream()
                            .filter(step -> step.objective() <= fresh)
                            .mapToDouble(Improvement::seconds)
                            .min()
                            .orElse(Double.NaN));
        }
        return table;
    }

    private Table tour() {
        Table table = new Table("250 cities, seed", "length", "work to a proof", "seconds");
        for (int seed = 1; seed <= seeds; seed++) {
            Result result = new Tour(250, seed).solve(TEN_UNITS);
            table.show(
                    seed,
                    result.objective().orElse(Double.NaN),
                    result.status() == Status.OPTIMAL ? result.statistics().work() : Double.NaN,
                    result.seconds());
        }
        return table;
    }

    private Table routes() {
        Table table = new Table("40 customers, seed", "length", "percent above the best known", "seconds");
        for (int seed = 1; seed <= seeds; seed++) {
            Routes routes = new Routes(40, seed);
            Result result = routes.solve(TEN_UNITS);
            double length = result.objective().orElse(Double.NaN);
            long best = routes.bestKnown();
            tally.check(result.bound().orElse(0) <= best, "the bound on routes " + seed + " is above a known plan");
            table.show(seed, length, 100 * (length / best - 1), result.seconds());
        }
        return table;
    }

    private Table length() throws IOException {
        Loader.loadNativeLibraries();
        Roster ward = new Roster(1);
        Solution plan = Solver.solve(ward.model, Options.defaults().withWorkLimit(0.3))
                .solution()
                .orElseThrow();
        Tour tour = new Tour(100, 1);
        Table table = new Table("example", "tokens", "in CP-SAT's API", "objective", "CP-SAT's");
        compare(table, "Roster", plan.objective(), RosterTwin.cost(ward, plan));
        compare(table, "Tour", tour.solve(Options.defaults()).objective().orElseThrow(), TourTwin.optimum(tour));
        Production plant = new Production();
        Solution amounts = Solver.solve(plant.model).solution().orElseThrow();
        compare(table, "Production", amounts.objectives(), ProductionTwin.objectives(plant, amounts));
        return table;
    }

    private void compare(Table table, String example, Object ours, Object theirs) throws IOException {
        tally.check(ours.equals(theirs), example + " and its twin are not the same model");
        table.show(
                example,
                tokens(Path.of("examples", example + ".java")),
                tokens(Path.of("bench/src/main/java/dev/afp/bench/modelling", example + "Twin.java")),
                ours,
                theirs);
    }

    private static long tokens(Path source) throws IOException {
        return TOKEN.matcher(Files.readString(source).split("// The model (begins|ends)\\.", -1)[1])
                .results()
                .count();
    }
}
