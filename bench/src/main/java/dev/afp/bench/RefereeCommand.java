package dev.afp.bench;

import dev.afp.Component;
import dev.afp.Options;
import dev.afp.Result;
import dev.afp.Solver;
import dev.afp.Status;
import dev.afp.bench.exact.ExactCase;
import dev.afp.bench.generate.Family;
import dev.afp.bench.generate.RandomMips;
import dev.afp.bench.peers.Highs;
import dev.afp.bench.peers.Scip;
import dev.afp.bench.support.Means;
import dev.afp.bench.support.Verdicts;
import dev.afp.io.ModelFiles;
import dev.afp.model.Constraint;
import dev.afp.model.Model;
import dev.afp.model.Term;
import dev.afp.problem.Problem;
import dev.afp.report.Display;
import dev.afp.sparse.Rng;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/**
 * Compares AFP with HiGHS and SCIP on numbered cases, and prints a line for each. No peer is believed: a claim of ours is wrong only if a peer's point, checked in exact arithmetic, disproves it, and a solution of ours only if it fails that check itself.
 */
@Command(name = "referee", hidden = true)
final class RefereeCommand implements Callable<Integer> {
    /** Starts the lines that count, since the peers print too. */
    static final String NOTE = "note: ";

    static final String VERDICT = "verdict: ";

    /** A peer's point counts against us only if it does not owe its advantage to the tolerance. */
    private static final double STRICT = 1e-9;

    @Parameters(index = "0")
    int first;

    @Parameters(index = "1")
    int end;

    @Parameters(index = "2")
    Path out = Path.of("");

    /** A peer's status and, if it has one, its point. */
    private record Answer(String status, double @Nullable [] point) {}

    @Override
    public Integer call() throws IOException {
        for (int number = first; number < end; number++) {
            Random random = new Random(Rng.mix(number));
            if (number % 4 == 3) {
                compareExactly(random, number);
                continue;
            }
            Model model = number % 40 == 0
                    ? Family.values()[random.nextInt(Family.values().length)].generate(30 + random.nextInt(170), number)
                    : RandomMips.generate(random, number % 5 == 1);
            compare(model, random.nextInt(3) == 0 ? RandomMips.withShrunkRows(model, random) : model, number);
        }
        return 0;
    }

    /** A business model is judged by its exact answer, which is stricter than any peer. */
    private void compareExactly(Random random, int number) throws IOException {
        ExactCase trial = ExactCase.of(random);
        String fault = trial.judgement().fault();
        System.out.println(
                NOTE + "business model, AFP " + Display.lowerCase(trial.result().status())
                        + (trial.judgement().proved() ? ", as in exact arithmetic" : ""));
        conclude(trial.exact().toModel(), number, trial.result(), fault);
    }

    private void conclude(Model model, int number, Result result, String fault) throws IOException {
        System.out.println(VERDICT + (fault.isEmpty() ? "" : "case " + number + ": " + result + ": " + fault));
        if (!fault.isEmpty()) {
            ModelFiles.write(model, out.resolve("case-" + number + ".lp"));
        }
    }

    /** AFP gets the model as it is {@code stated}. The peers would not see its small rows, so they get those of its twin. */
    private void compare(Model model, Model stated, int number) throws IOException {
        Options options = Options.defaults()
                .withSeed(number)
                .withWorkLimit(0.3)
                .withPresolve(number % 7 != 0)
                .withThreads(number % 11 == 0 ? 8 : 1);
        if (number % 3 == 0) {
            // With the heuristics off, the tree has to find the optimum itself, so a wrong cut or bound shows.
            options = options.without(Component.LOCAL_SEARCH)
                    .without(Component.LNS)
                    .without(Component.DIVES)
                    .without(Component.PUMP)
                    .without(Component.LEARNING);
        }
        Result result = Solver.solve(stated, options);
        String status = Display.lowerCase(result.status());
        System.out.println(NOTE + "AFP " + status);
        Answer highs = highs(Problem.of(model));
        String fault = result.solution()
                        .filter(best -> !Verdicts.isFeasibleExactly(stated, best.values()))
                        .isPresent()
                ? "an infeasible solution"
                : judge(model, result, highs, "HiGHS");
        if (fault.isEmpty()
                && (!highs.status().contains(status) || (number % 4 == 0 && result.status() != Status.UNBOUNDED))) {
            fault = judge(model, result, scip(model), "SCIP");
        }
        boolean proved = result.status() == Status.OPTIMAL || result.status() == Status.INFEASIBLE;
        if (proved && !highs.status().contains(status) && !highs.status().equals("limit")) {
            ModelFiles.write(model, out.resolve("disputed-" + number + ".lp"));
        }
        if (fault.isEmpty() && result.status() == Status.UNBOUNDED && !isRay(model, result.ray())) {
            fault = "a false ray";
        }
        conclude(stated, number, result, fault);
    }

    private String judge(Model model, Result result, Answer answer, String peer) {
        double[] point = answer.point();
        if (point != null
                && Arrays.stream(point).allMatch(Double::isFinite)
                && Verdicts.exactViolation(model, point, 0) <= STRICT * smallestCoefficient(model)) {
            double[] rounded = model.variables().stream()
                    .mapToDouble(variable ->
                            variable.isInteger() ? Math.rint(point[variable.index()]) : point[variable.index()])
                    .toArray();
            double objective = model.solution(rounded).objective();
            double bound = result.bound().orElse(objective);
            if (result.status() == Status.INFEASIBLE
                    || (Problem.sign(model) * (bound - objective) > 0 && !Means.agree(bound, objective, 1e-6))) {
                return peer + " has a feasible point with objective " + objective;
            }
        }
        String status = Display.lowerCase(result.status());
        if (!answer.status().equals(status)) {
            System.out.println(NOTE + "AFP " + status + " where " + peer + " says " + answer.status()
                    + ", with no point against AFP");
        }
        return "";
    }

    /** At most 1. A row with a tiny coefficient turns a tiny violation into a large step of its variable. */
    private static double smallestCoefficient(Model model) {
        return Arrays.stream(Problem.of(model).rows.value).map(Math::abs).reduce(1, Math::min);
    }

    /** Each row and bound must be kept, but for a rounding error beside the size of its terms. */
    private static boolean isRay(Model model, List<Term> ray) {
        double[] direction = new double[model.variables().size()];
        double largest = ray.stream()
                .mapToDouble(term -> Math.abs(term.coefficient()))
                .max()
                .orElse(0);
        ray.forEach(term -> direction[term.variable().index()] = term.coefficient());
        boolean keeps = ray.stream()
                .allMatch(term -> keeps(
                        term.coefficient(),
                        1e-9 * largest,
                        term.variable().lower(),
                        term.variable().upper()));
        for (Constraint row : model.constraints()) {
            double[] terms = model.terms(row).stream()
                    .mapToDouble(term ->
                            term.coefficient() * direction[term.variable().index()])
                    .toArray();
            keeps &= keeps(
                    Arrays.stream(terms).sum(),
                    1e-9 * Arrays.stream(terms).map(Math::abs).sum() + 1e-14 * largest,
                    row.lower(),
                    row.upper());
        }
        return keeps
                && Problem.sign(model)
                                * ray.stream()
                                        .mapToDouble(term -> term.coefficient() * model.cost(term.variable()))
                                        .sum()
                        < 0;
    }

    private static boolean keeps(double change, double noise, double lower, double upper) {
        return Math.abs(change) <= noise || Double.isInfinite(change > 0 ? upper : lower);
    }

    private static Answer highs(Problem problem) {
        try (Highs highs =
                new Highs().set("time_limit", 0.5).set("mip_rel_gap", 0.0).load(problem)) {
            return new Answer(highs.run(), highs.values());
        }
    }

    private Answer scip(Model model) throws IOException {
        Path file = out.resolve("current.lp");
        ModelFiles.write(model, file);
        try (Scip scip = new Scip(file, 0.5, 0)) {
            return new Answer(scip.run(), scip.values(model).orElse(null));
        } catch (IllegalStateException gaveUp) {
            return new Answer("error", null);
        }
    }
}
