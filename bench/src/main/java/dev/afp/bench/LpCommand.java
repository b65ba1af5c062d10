package dev.afp.bench;

import dev.afp.bench.generate.Family;
import dev.afp.bench.lp.ColdSolves;
import dev.afp.bench.lp.Comparison;
import dev.afp.bench.lp.Replay;
import dev.afp.bench.support.Instance;
import dev.afp.model.Model;
import dev.afp.problem.Problem;
import dev.afp.report.Display;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times the simplex beside HiGHS and ojAlgo, in one warmed JVM on one thread. */
@Command(name = "lp", description = "Time the simplex beside HiGHS and ojAlgo.")
final class LpCommand implements Callable<Integer> {
    /** The paper's models that are in MIPLIB 3. */
    private static final String PAPER =
            "10teams|dano3mip|danoint|fiber|markshare[12]|mas7[46]|mkc|modglob|p2756|pk1|set1ch|swath|vpm2";

    enum Suite {
        COLD,
        PRESOLVE,
        REPLAY,
        GENERATED
    }

    @Parameters(description = "The folder that holds netlib/ and miplib3/.")
    Path instances = Path.of("");

    @Option(names = "--suites", split = ",")
    List<Suite> suites = List.of(Suite.values());

    @Option(names = "--models", description = "A regular expression for the names.")
    String names = ".*";

    @Option(names = "--ojalgo-seconds", description = "ojAlgo's limit for each model; 0 leaves it out.")
    double ojAlgoSeconds = 2;

    @Override
    public Integer call() throws IOException {
        if (suites.stream().anyMatch(suite -> suite != Suite.GENERATED)
                && Instance.matching(instances.resolve("netlib"), names).isEmpty()) {
            Instance.in(instances.resolve("miplib3"), names);
        }
        warmUp();
        int wrong = 0;
        for (Suite suite : suites) {
            Comparison comparison = switch (suite) {
                case COLD -> cold("Cold solves, presolve off", false, "netlib", "miplib3");
                case PRESOLVE -> cold("Cold solves, presolve on", true, "netlib");
                case REPLAY -> replay();
                case GENERATED -> generated();
            };
            System.out.println(comparison);
            wrong += comparison.wrong();
        }
        return wrong == 0 ? 0 : 1;
    }

    private static void warmUp() {
        for (int round = 0; round < 6; round++) {
            for (Family family : Family.values()) {
                Model model = family.generate(4000, round);
                ColdSolves.afp(model, round % 2 == 0);
            }
        }
        new Replay(Problem.of(Family.NETWORK_DESIGN.generate(2000, 0))).afp();
    }

    private Comparison cold(String title, boolean presolve, String... sets) throws IOException {
        Comparison comparison = new Comparison(title, 0.01);
        for (String set : sets) {
            for (Instance instance : Instance.matching(instances.resolve(set), names)) {
                compare(comparison, instance.name(), instance.read(), presolve, !presolve && ojAlgoSeconds > 0);
            }
        }
        return comparison;
    }

    private void compare(Comparison comparison, String name, Model model, boolean presolve, boolean withOjAlgo) {
        Problem problem = Problem.of(model).relaxed();
        comparison.add(
                name,
                ColdSolves.afp(model, presolve),
                ColdSolves.highs(problem, presolve),
                withOjAlgo ? ColdSolves.ojAlgo(problem, ojAlgoSeconds) : null);
    }

    private Comparison replay() throws IOException {
        Comparison comparison = new Comparison("Replay of projections", 0);
        for (Instance instance : Instance.matching(instances.resolve("miplib3"), names)) {
            if (instance.name().matches(PAPER)) {
                Replay replay = new Replay(Problem.of(instance.read()));
                comparison.add(
                        instance.name() + " (" + replay.length() + ")",
                        replay.afp(),
                        replay.highs(),
                        ojAlgoSeconds > 0 ? replay.ojAlgo(ojAlgoSeconds) : null);
            }
        }
        return comparison;
    }

    private Comparison generated() {
        Comparison comparison = new Comparison("Generated LPs, presolve off", 0.01);
        for (int size : List.of(100_000, 1_000_000)) {
            for (Family family :
                    List.of(Family.LOT_SIZING, Family.JOB_SHOP, Family.BIN_PACKING, Family.NETWORK_DESIGN)) {
                String name = Display.dashed(family) + "-" + size;
                if (name.matches(names)) {
                    compare(comparison, name, family.generate(size, 0), false, ojAlgoSeconds > 0 && size <= 100_000);
                }
            }
        }
        return comparison;
    }
}
