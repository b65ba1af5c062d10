package dev.afp.bench;

import dev.afp.Algorithm;
import dev.afp.Options;
import dev.afp.Result;
import dev.afp.Solver;
import dev.afp.Status;
import dev.afp.bench.support.Instance;
import dev.afp.bench.support.Means;
import dev.afp.bench.support.Tally;
import dev.afp.bench.support.Verdicts;
import dev.afp.lp.LpMethod;
import dev.afp.model.Model;
import dev.afp.report.Display;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks results on the public models against their reference values. Work limits make it repeatable. */
@Command(
        name = "corpus",
        description = "Check sizes, LP optima, infeasibility proofs and MIP results against reference.tsv.")
final class CorpusCommand implements Callable<Integer> {
    @Parameters(description = "The folder that holds netlib/, infeasible/, miplib3/ and reference.tsv.")
    Path instances = Path.of("");

    @Option(names = "--work", description = "The work limit for each MIP.")
    double work = 1;

    private final Tally tally = new Tally();

    @Override
    public Integer call() throws IOException {
        for (String set : List.of("netlib", "infeasible", "miplib3")) {
            for (Instance instance : Instance.in(instances.resolve(set), ".*")) {
                Model model = instance.read();
                checkSize(instance, model);
                checkRelaxation(instance, model, true, LpMethod.AUTO);
                checkRelaxation(instance, model, true, LpMethod.INTERIOR_POINT);
                if (set.equals("miplib3")) {
                    checkSearch(instance, model, Algorithm.AUTO);
                    checkSearch(instance, model, Algorithm.AFP);
                } else {
                    checkRelaxation(instance, model, false, LpMethod.AUTO);
                }
            }
        }
        return tally.finish();
    }

    private void checkSize(Instance instance, Model model) {
        boolean same = model.constraints().size() == instance.figure("rows")
                && model.variables().size() == instance.figure("columns")
                && model.integerCount() == instance.figure("integers")
                && model.nonzeroCount() == instance.figure("nonzeros");
        tally.check(same, instance.name() + " was read as " + model);
    }

    private void checkRelaxation(Instance instance, Model model, boolean presolve, LpMethod method) {
        Result result = Solver.solve(
                model,
                Options.defaults()
                        .withRelaxation(true)
                        .withPresolve(presolve)
                        .withLpMethod(method)
                        .withWorkLimit(200));
        boolean right = Display.lowerCase(result.status())
                        .equals(instance.facts().get("lp_status"))
                && (result.status() != Status.OPTIMAL
                        || Means.agree(result.objective().orElseThrow(), instance.figure("lp_objective"), 1e-6));
        // The reference has a tighter tolerance. A point that passes the check settles the matter.
        right |= "infeasible".equals(instance.facts().get("lp_status"))
                && result.solution()
                        .filter(best -> Verdicts.isFeasibleExactly(model, best.values()))
                        .isPresent();
        tally.check(right, instance.name() + ", relaxed, presolve " + presolve + ", " + method + ": " + result);
    }

    private void checkSearch(Instance instance, Model model, Algorithm algorithm) {
        Result result =
                Solver.solve(model, Options.defaults().withAlgorithm(algorithm).withWorkLimit(work));
        tally.check(
                Verdicts.fits(result, instance.figure("best")),
                instance.name() + ", " + algorithm + ": " + result + ", bound " + result.bound());
    }
}
