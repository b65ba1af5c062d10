package dev.afp.bench;

import dev.afp.Options;
import dev.afp.Result;
import dev.afp.Session;
import dev.afp.Solver;
import dev.afp.Status;
import dev.afp.bench.generate.Commitment;
import dev.afp.bench.modelling.Routes;
import dev.afp.bench.support.Table;
import dev.afp.model.Model;
import dev.afp.model.Solution;
import dev.afp.model.Variable;
import dev.afp.report.Display;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures what a session carries over a rolling horizon, and what cuts and suggestions do for routes. */
@Command(
        name = "sessions",
        description =
                "Compare a session with fresh solves on a rolling unit commitment, and run the example on routes.")
final class SessionsCommand implements Callable<Integer> {
    @Option(names = "--shifts")
    int shifts = 24;

    @Option(names = "--units")
    int units = 40;

    @Option(names = "--hours")
    int hours = 48;

    @Option(names = "--gap")
    double gap = 0.005;

    @Option(names = "--work", description = "The limit of each solve.")
    double work = 5;

    @Option(names = "--customers", split = ",")
    List<Integer> customers = List.of(30, 50);

    @Override
    public Integer call() {
        System.out.println(roll());
        Table table = new Table("customers", "status", "above the best known %", "seconds");
        for (int count : customers) {
            Result result =
                    new examples.Routes(count, 1).solve(Options.defaults().withTimeLimit(Duration.ofSeconds(55)));
            table.add(List.of(
                    count,
                    Display.lowerCase(result.status()),
                    100 * (result.objective().orElse(Double.NaN) / new Routes(count, 1).bestKnown() - 1),
                    result.seconds()));
        }
        System.out.println(table);
        return 0;
    }

    /** Both get the same models, and the same last plan. The first hour's solve, which has none, does not count. */
    private Table roll() {
        Commitment plant = new Commitment(units, 0);
        Options options = Options.defaults().withGap(gap).withWorkLimit(work);
        Map<String, Double> past = new HashMap<>();
        Table table = new Table("shift", "work of the session", "of a fresh solve");
        double carried = 0;
        double fresh = 0;
        try (Session session = Solver.open(plant.model(0, hours, false, past::get), options)) {
            Solution plan = session.solve().solution().orElseThrow();
            for (int now = 1; now <= shifts; now++) {
                for (Variable variable : plan.model().variables()) {
                    past.put(variable.name(), plan.value(variable));
                }
                Model model = plant.model(now, hours, false, past::get);
                Result alone = Solver.solve(model, options.withStart(plan));
                session.edit(model);
                Result resumed = session.solve();
                plan = resumed.solution().orElseThrow();
                carried += resumed.statistics().work();
                fresh += alone.statistics().work();
                table.show(now, cell(resumed), cell(alone));
            }
        }
        table.add(List.of("all", carried, fresh));
        return table;
    }

    private static String cell(Result result) {
        return Table.brief(result.statistics().work()) + (result.status() == Status.OPTIMAL ? "" : " (open)");
    }
}
