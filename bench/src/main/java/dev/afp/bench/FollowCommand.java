package dev.afp.bench;

import dev.afp.Options;
import dev.afp.Solver;
import dev.afp.bench.support.Instance;
import dev.afp.bench.support.Means;
import dev.afp.bench.support.Tally;
import dev.afp.core.CheckingSink;
import dev.afp.core.Counters;
import dev.afp.core.Gap;
import dev.afp.core.Search;
import dev.afp.core.Verdict;
import dev.afp.core.Witness;
import dev.afp.engine.Part;
import dev.afp.engine.Plan;
import dev.afp.engine.Workers;
import dev.afp.formulation.Formulation;
import dev.afp.lp.LpMethod;
import dev.afp.model.Model;
import dev.afp.model.Solution;
import dev.afp.numerics.Tolerances;
import dev.afp.problem.Problem;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Rng;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The debug mode: follows a known solution of each model through presolve, cuts, learning and the tree. */
@Command(name = "follow", description = "Check that no step of a proof rules out a known solution.")
final class FollowCommand implements Callable<Integer> {
    /** The search starts as if it had a solution that is worse by this share, so that every rule that needs a cutoff fires. */
    private static final double MARGIN = 1e-3;

    @Parameters(arity = "1..*", description = "Folders of models.")
    List<Path> folders = List.of();

    @Option(names = "--models", description = "A regular expression for the names.")
    String names = ".*";

    @Option(
            names = "--work",
            description = "For the solve that finds the solution, and again for the one that follows it.")
    double work = 1;

    @Option(names = "--threads")
    int threads = 1;

    /** Counts the checks by step, and keeps the steps that have failed. */
    private static final class Audit implements Witness.Auditor {
        private final Map<String, Long> checks = new TreeMap<>();
        private final Set<String> failed = new TreeSet<>();
        private boolean replaced;

        @Override
        public synchronized void checked(String step, boolean kept) {
            checks.merge(step, 1L, Long::sum);
            if (!kept) {
                failed.add(step);
            }
        }

        @Override
        public synchronized void replaced() {
            replaced = true;
        }
    }

    @Override
    public Integer call() throws IOException {
        Tally tally = new Tally();
        Map<String, Long> counts = new TreeMap<>();
        for (Path folder : folders) {
            for (Instance instance : Instance.in(folder, names)) {
                Model model = instance.read();
                Solution known = Solver.solve(
                                model, Options.defaults().withThreads(1).withWorkLimit(work))
                        .solution()
                        .orElse(null);
                if (known == null) {
                    counts.merge("models without a known solution", 1L, Long::sum);
                    continue;
                }
                Audit audit = follow(model, known);
                tally.check(audit.failed.isEmpty(), instance.name() + ": the solution is ruled out by " + audit.failed);
                audit.checks.forEach((step, count) -> counts.merge("checks of " + step, count, Long::sum));
                counts.merge("models whose solution a reduction replaced", audit.replaced ? 1L : 0, Long::sum);
                counts.merge(
                        "models whose solution is the best known",
                        Means.agree(known.objective(), instance.figure("best"), 1e-6) ? 1L : 0,
                        Long::sum);
            }
        }
        counts.forEach((what, count) -> System.out.println(what + ": " + count));
        return tally.finish();
    }

    private Audit follow(Model model, Solution known) {
        Formulation formulation = Formulation.of(model, false);
        Problem problem = formulation.problem.withWholeBounds(Tolerances.INTEGRALITY);
        double[] point = formulation.pointFor(known.values());
        double objective = problem.accurateObjective(point);
        Budget budget = Budget.unlimited();
        budget.narrow((long) (work * Budget.WORK_PER_SECOND));
        Search search = new Search(problem, budget, new Rng(1), new Counters(), Gap.NONE, new CheckingSink(problem));
        Audit audit = new Audit();
        Witness witness = new Witness(problem, point, audit);
        search.witness = witness;
        search.adopt(new double[point.length], objective + MARGIN * (1 + Math.abs(objective)));
        Plan usual = Plan.usual(Runtime.getRuntime().maxMemory());
        Set<Part> heuristics = Set.of(Part.LOCAL_SEARCH, Part.LNS, Part.PUMP, Part.DIVES, Part.FIRST_ORDER);
        Verdict verdict = Workers.run(
                search, new Plan(heuristics, true, LpMethod.AUTO, usual.heap(), usual.pump(), false, null), threads);
        witness.expectBound(verdict == Verdict.CLOSED ? search.objective() : search.bound(), "the final bound");
        return audit;
    }
}
