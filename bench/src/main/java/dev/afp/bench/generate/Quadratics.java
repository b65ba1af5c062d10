package dev.afp.bench.generate;

import dev.afp.model.ConstraintBuilder;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Quadratic;
import dev.afp.model.Variable;
import dev.afp.sparse.Rng;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Families with a convex quadratic objective and integers. */
public final class Quadratics {
    private static final int FACTORS = 8;

    private Quadratics() {}

    /** Least variance for a given return, from a factor model whose covariance is stated as one dense matrix. At most so many assets are held, each with a least lot. */
    public static Model portfolio(int assets, int mostHeld, long seed) {
        Random random = new Random(Rng.mix(seed + assets));
        double[][] loadings = new double[assets][FACTORS];
        double[] returns = new double[assets];
        for (int i = 0; i < assets; i++) {
            Arrays.setAll(loadings[i], f -> f == 0 ? 0.1 + 0.04 * random.nextGaussian() : 0.05 * random.nextGaussian());
            returns[i] = 0.02 + 0.4 * loadings[i][0] + 0.02 * random.nextGaussian();
        }
        double[][] covariance = new double[assets][assets];
        for (int i = 0; i < assets; i++) {
            for (int j = 0; j < assets; j++) {
                for (int f = 0; f < FACTORS; f++) {
                    covariance[i][j] += loadings[i][f] * loadings[j][f];
                }
            }
            covariance[i][i] += 0.01 + 0.05 * random.nextDouble();
        }
        ModelBuilder builder = Model.builder().name("portfolio-" + assets);
        List<Variable> weights = new ArrayList<>();
        ConstraintBuilder held = builder.constraint("held");
        for (int i = 0; i < assets; i++) {
            Variable weight = builder.continuous(Family.name("weight", i), 0, 1);
            Variable holds = builder.binary(Family.name("holds", i));
            builder.constraint(Family.name("most", i))
                    .add(weight)
                    .add(-0.3, holds)
                    .atMost(0);
            builder.constraint(Family.name("least", i))
                    .add(weight)
                    .add(-0.02, holds)
                    .atLeast(0);
            held.add(holds);
            weights.add(weight);
        }
        held.atMost(mostHeld);
        builder.constraint("budget").sum(weights).equalTo(1);
        builder.constraint("return")
                .sum(weights, weight -> returns[weight.index() / 2], weight -> weight)
                .atLeast(0.07);
        builder.minimize().add(Quadratic.form(weights, covariance));
        return builder.build();
    }
}
