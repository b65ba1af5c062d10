package dev.afp.bench;

import dev.afp.bench.support.Instance;
import dev.afp.bench.support.Means;
import dev.afp.bench.support.Table;
import dev.afp.core.CheckingSink;
import dev.afp.core.Counters;
import dev.afp.core.Gap;
import dev.afp.core.Search;
import dev.afp.core.Sink;
import dev.afp.core.Verdict;
import dev.afp.formulation.Formulation;
import dev.afp.io.text.OutputFile;
import dev.afp.model.Model;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Rng;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The gate on work: its figures repeat exactly, so any difference between two builds is the builds'. */
@Command(
        name = "work",
        description = "Record the work to a first solution, to 1%% and to a proof; compare it with another build's.")
final class WorkCommand implements Callable<Integer> {
    private static final List<String> GOALS = List.of("first solution", "within 1%", "proof");

    /** Of the geometric means, in units of work. */
    private static final double SHIFT = 0.01;

    @Parameters(arity = "1..*", description = "Folders of models.")
    List<Path> folders = List.of();

    @Option(names = "--models", description = "A regular expression for the names.")
    String names = ".*";

    @Option(names = "--most", description = "The most models of each folder, at even steps through their names.")
    int most = 30;

    @Option(names = "--work", description = "For each model. A goal that is not reached counts twice as much.")
    double work = 3;

    @Option(names = "--seed")
    long seed;

    @Option(names = "--out", description = "Where to save the figures.")
    Path out = Path.of("target/work.tsv");

    @Option(names = "--against", description = "The figures that another build has saved.")
    @Nullable
    Path against;

    /** Notes the work at which each goal is first reached. */
    private static final class Milestones implements Sink {
        private final double[] reached = {Double.NaN, Double.NaN, Double.NaN};
        private final CheckingSink check;
        private final double best;

        Milestones(Problem problem, double best) {
            check = new CheckingSink(problem);
            this.best = best;
        }

        void reach(int goal, Budget budget) {
            reached[goal] = Double.isNaN(reached[goal]) ? budget.work() / Budget.WORK_PER_SECOND : reached[goal];
        }

        @Override
        public double accept(double[] point, double toBeat, String source, Budget budget) {
            double objective = check.accept(point, toBeat, source, budget);
            if (!Double.isNaN(objective)) {
                reach(0, budget);
            }
            if (objective - best <= 0.01 * Math.abs(best) + 1e-9) {
                reach(1, budget);
            }
            return objective;
        }

        @Override
        public void proved(double bound, long nodes) {
            // Only the verdict is a goal.
        }

        @Override
        public void infeasiblePoint(double[] point, Budget budget) {
            // Nobody will be shown it.
        }

        @Override
        public void unboundedFrom(double[] point) {
            // The verdict says so too.
        }
    }

    @Override
    public Integer call() throws IOException {
        List<Map<String, String>> other = against == null ? List.of() : Table.readTsv(against);
        List<Instance> instances = new ArrayList<>();
        for (Path folder : folders) {
            List<Instance> all = Instance.in(folder, names);
            int count = Math.min(most, all.size());
            IntStream.range(0, count).forEach(k -> instances.add(all.get(k * all.size() / count)));
        }
        List<String> lines = instances.parallelStream().map(this::measure).toList();
        Files.createDirectories(out.toAbsolutePath().resolve("..").normalize());
        OutputFile.write(
                out, text -> text.write("name\t" + String.join("\t", GOALS) + "\n" + String.join("\n", lines) + "\n"));
        System.out.println(summary(Table.readTsv(out), other));
        return 0;
    }

    private String measure(Instance instance) {
        Model model;
        try {
            model = instance.read();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        Formulation formulation = Formulation.of(model, false);
        Problem whole = BareSolve.problem(formulation);
        double best = Problem.sign(model) * instance.figure("best");
        Milestones milestones = new Milestones(whole, best / formulation.scale.price(1));
        Budget budget = Budget.unlimited();
        Search search = new Search(whole, budget, new Rng(seed), new Counters(), new Gap(1e-4, 0), milestones);
        if (BareSolve.run(search, work) == Verdict.CLOSED) {
            milestones.reach(2, budget);
        }
        return Arrays.stream(milestones.reached)
                .mapToObj(Double::toString)
                .collect(Collectors.joining("\t", instance.name() + "\t", ""));
    }

    private Table summary(List<Map<String, String>> own, List<Map<String, String>> other) throws IOException {
        if (!other.isEmpty() && !column(own, "name").equals(column(other, "name"))) {
            throw new IOException(against + " holds other models");
        }
        Table table = new Table(
                "goal", "models, of " + own.size(), "mean work", "the other's models", "work over the other's");
        for (String goal : GOALS) {
            table.add(List.of(
                    goal,
                    count(own, goal),
                    mean(own, goal),
                    other.isEmpty() ? "-" : count(other, goal),
                    mean(own, goal) / mean(other, goal)));
        }
        return table;
    }

    private static List<String> column(List<Map<String, String>> rows, String name) {
        return rows.stream().map(row -> row.getOrDefault(name, "NaN")).toList();
    }

    private static long count(List<Map<String, String>> rows, String goal) {
        return column(rows, goal).stream()
                .mapToDouble(Double::parseDouble)
                .filter(Double::isFinite)
                .count();
    }

    private double mean(List<Map<String, String>> rows, String goal) {
        return Means.shiftedGeometric(
                column(rows, goal).stream()
                        .mapToDouble(Double::parseDouble)
                        .map(value -> Double.isNaN(value) ? 2 * work : value),
                SHIFT);
    }
}
