package dev.afp.bench.exact;

import dev.afp.Component;
import dev.afp.Options;
import dev.afp.Result;
import dev.afp.Solver;
import dev.afp.Status;
import dev.afp.sparse.Rng;
import java.util.List;
import java.util.Random;

/** A business model, its exact answer, and what AFP makes of it at a gap of zero. */
public record ExactCase(DecimalModel exact, Oracle.Truth truth, Result result) {
    /** The case that the number seeds. */
    public static ExactCase numbered(int number) {
        return of(new Random(Rng.mix(number)));
    }

    /** Half the cases get the default solver. In the others, parts are off, so that the rest has to get it right alone. A third have rows of small coefficients, and a tenth get eight threads. */
    public static ExactCase of(Random random) {
        DecimalModel exact;
        Oracle.Truth truth;
        do {
            exact = BusinessFamily.any(random);
            truth = Oracle.solve(exact);
        } while (truth.status() == Status.NO_SOLUTION);
        Options options = Options.defaults().withGap(0).withWorkLimit(1);
        if (random.nextBoolean()) {
            options = options.withPresolve(random.nextInt(3) > 0);
            for (Component part : List.of(Component.LOCAL_SEARCH, Component.DIVES, Component.LNS, Component.PUMP)) {
                options = options.without(part);
            }
        }
        if (random.nextInt(3) == 0) {
            exact.shrinkRows(random);
        }
        options = options.withThreads(random.nextInt(10) == 0 ? 8 : 1);
        return new ExactCase(exact, truth, Solver.solve(exact.toModel(), options));
    }

    /** The exact optimum as the model states it: in its own sense, and with its constant. */
    public double optimum() {
        return exact.sign() * exact.plusConstant(truth.objective());
    }

    public Judgement judgement() {
        return Judgement.of(exact, truth, result);
    }
}
