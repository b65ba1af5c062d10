package dev.afp.bench.score;

import dev.afp.bench.support.Means;
import dev.afp.bench.support.Table;
import dev.afp.report.Chart;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The figures of a benchmark. Models with no known solution count only for proofs. */
public record Scoreboard(List<Entrant> entrants, List<Contest> contests, double seconds) {
    static final double SHIFT = 0.001;
    private static final double NEAR = 0.01;
    private static final double PROOF_SHIFT = 1;

    /** A row of the summary, and the runs that it stands for on each model. On each figure, the best of them counts. */
    private record Row(String name, List<Integer> solvers) {}

    private List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        IntStream.range(0, entrants.size())
                .forEach(k -> rows.add(new Row(entrants.get(k).label(), List.of(k))));
        List<Integer> peers = IntStream.range(0, entrants.size())
                .filter(k -> entrants.get(k).isLeadingPeer())
                .boxed()
                .toList();
        if (peers.size() > 1) {
            rows.add(new Row("the best peer on each model", peers));
        }
        return rows;
    }

    private DoubleStream least(List<Integer> solvers, ToDoubleBiFunction<History, Double> figure) {
        return contests.stream()
                .filter(contest -> !Double.isNaN(contest.best()))
                .mapToDouble(contest -> solvers.stream()
                        .mapToDouble(k -> figure.applyAsDouble(contest.runs().get(k), contest.best()))
                        .min()
                        .orElseThrow());
    }

    /** The shifted geometric mean of the least primal integral among these solvers. */
    public double score(List<Integer> solvers) {
        return Means.shiftedGeometric(least(solvers, (run, best) -> run.integral(seconds, best)), SHIFT);
    }

    /** For every model, the least time to a proof among these solvers; the limit if it stays open. */
    public DoubleStream proofTimes(List<Integer> solvers) {
        return contests.stream()
                .mapToDouble(contest -> solvers.stream()
                        .mapToDouble(k ->
                                contest.isProvedBy(k) ? contest.runs().get(k).proofSeconds(seconds) : seconds)
                        .min()
                        .orElseThrow());
    }

    public Chart proofPlot() {
        Chart chart = new Chart("Models proved", "seconds");
        for (Row row : rows()) {
            double[] times = DoubleStream.concat(
                            DoubleStream.of(0, seconds),
                            proofTimes(row.solvers()).filter(time -> time < seconds))
                    .sorted()
                    .toArray();
            chart.add(
                    row.name(),
                    times,
                    IntStream.range(0, times.length)
                            .mapToDouble(k -> Math.min(k, times.length - 2))
                            .toArray(),
                    true);
        }
        return chart;
    }

    public Table summary() {
        Table table = new Table(
                "solver",
                "primal integral",
                "first solver's ratio to it",
                "solutions",
                "within 1%",
                "median first solution (ms)",
                "mean final gap",
                "proved",
                "seconds to a proof");
        for (Row row : rows()) {
            double[] first =
                    least(row.solvers(), (run, best) -> run.firstSeconds()).toArray();
            double[] gaps = least(row.solvers(), (run, best) -> run.gapAt(seconds, best))
                    .toArray();
            table.add(List.of(
                    row.name(),
                    score(row.solvers()),
                    score(List.of(0)) / score(row.solvers()),
                    Arrays.stream(first).filter(time -> time <= seconds).count() + " of " + first.length,
                    Arrays.stream(gaps).filter(gap -> gap <= NEAR).count(),
                    1000 * Means.median(Arrays.stream(first)),
                    Arrays.stream(gaps).average().orElse(Double.NaN),
                    contests.stream()
                            .filter(contest -> row.solvers().stream().anyMatch(contest::isProvedBy))
                            .count(),
                    Means.shiftedGeometric(proofTimes(row.solvers()), PROOF_SHIFT)));
        }
        return table;
    }

    public Table byModel() {
        Table table =
                new Table(Stream.concat(Stream.of("model"), entrants.stream().map(Entrant::label))
                        .toList());
        for (Contest contest : contests) {
            List<String> cells = new ArrayList<>(List.of(contest.model()));
            for (int k = 0; k < entrants.size(); k++) {
                History run = contest.runs().get(k);
                cells.add((Double.isNaN(contest.best()) ? "-" : Table.brief(run.integral(seconds, contest.best())))
                        + (contest.isProvedBy(k) ? "*" : "")
                        + (isWrong(contest, k) ? " WRONG" : ""));
            }
            table.add(cells);
        }
        return table;
    }

    /** What needs no reference: each run's proved gap, how much worse its plan is than the best of all, and its time to the gap that was asked for. */
    public Table byProvedGap() {
        Table table = new Table(Stream.concat(
                        Stream.of("model"),
                        entrants.stream()
                                .flatMap(entrant -> Stream.of(entrant.label() + ": gap %", "behind %", "seconds")))
                .toList());
        for (Contest contest : contests) {
            List<Object> cells = new ArrayList<>(List.of(contest.model()));
            for (int k = 0; k < entrants.size(); k++) {
                History run = contest.runs().get(k);
                double behind =
                        run.points().isEmpty() ? Double.NaN : run.gapAt(Double.POSITIVE_INFINITY, contest.best());
                cells.addAll(List.of(
                        100 * run.provedGap(),
                        100 * behind,
                        contest.isProvedBy(k) ? run.proofSeconds(seconds) : Double.NaN));
            }
            table.add(cells);
        }
        return table;
    }

    private boolean isWrong(Contest contest, int solver) {
        return entrants.get(solver).isAfp()
                && contest.contradicts(contest.runs().get(solver));
    }

    /** The number of AFP's runs that say something false. */
    public long wrong() {
        return contests.stream()
                .mapToLong(contest -> IntStream.range(0, entrants.size())
                        .filter(k -> isWrong(contest, k))
                        .count())
                .sum();
    }

    public Chart plot() {
        Chart chart = new Chart("Mean primal gap (2 without a solution)", "log10 of seconds");
        double[] exponents = IntStream.rangeClosed(0, 100)
                .mapToDouble(k -> -2 + k * (Math.log10(seconds) + 2) / 100)
                .toArray();
        for (Row row : rows()) {
            double[] gaps = Arrays.stream(exponents)
                    .map(e -> least(row.solvers(), (run, best) -> run.gapAt(Math.pow(10, e), best))
                            .average()
                            .orElse(0))
                    .toArray();
            chart.add(row.name(), exponents, gaps, false);
        }
        return chart;
    }
}
