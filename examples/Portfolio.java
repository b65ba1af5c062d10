package examples;

import dev.afp.Options;
import dev.afp.Result;
import dev.afp.Solver;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Quadratic;
import dev.afp.model.Solution;
import dev.afp.model.Variables1;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Chooses a portfolio of least variance for a given return, with at most 20 assets and a least lot of each.
 *
 * <pre>java -cp afp/target/afp.jar examples/Portfolio.java [ASSETS]</pre>
 */
public final class Portfolio {
    private static final int MOST_HELD = 20;
    private static final int SECTORS = 8;

    private Portfolio() {}

    /** Every asset moves with the market, with its sector, and on its own. */
    private static double[][] covariance(double[] beta, Random random) {
        double[][] matrix = new double[beta.length][beta.length];
        for (int a = 0; a < beta.length; a++) {
            for (int b = 0; b < beta.length; b++) {
                matrix[a][b] = 0.02 * beta[a] * beta[b] + (a % SECTORS == b % SECTORS ? 0.01 : 0);
            }
            matrix[a][a] += 0.01 + 0.05 * random.nextDouble();
        }
        return matrix;
    }

    public static void main(String[] args) {
        int count = args.length > 0 ? Integer.parseInt(args[0]) : 200;
        Random random = new Random(1);
        double[] beta = random.doubles(count, 0.4, 1.6).toArray();
        double[] returns = Arrays.stream(beta)
                .map(each -> 0.02 + 0.04 * each + 0.02 * random.nextGaussian())
                .toArray();
        List<Integer> assets = IntStream.range(0, count).boxed().toList();

        ModelBuilder builder = Model.builder();
        Variables1<Integer> share = builder.reals("share", 0, 1).over(assets);
        Variables1<Integer> held = builder.binaries("held").over(assets);
        for (int asset : assets) {
            builder.constraint("most", asset)
                    .require(share.get(asset).atMost(held.get(asset).times(0.3)));
            builder.constraint("least", asset)
                    .require(share.get(asset).atLeast(held.get(asset).times(0.02)));
        }
        builder.constraint("budget").sum(share).equalTo(1);
        builder.constraint("count").sum(held).atMost(MOST_HELD);
        builder.constraint("return")
                .sum(assets, asset -> returns[asset], share::get)
                .atLeast(0.07);
        builder.minimize()
                .add("variance", Quadratic.form(assets.stream().map(share::get).toList(), covariance(beta, random)));

        Result result = Solver.solve(builder.build(), Options.defaults().withTimeLimit(Duration.ofSeconds(50)));
        Solution best = result.solution().orElseThrow();
        long holdings =
                assets.stream().filter(asset -> best.isTrue(held.get(asset))).count();
        System.out.printf(
                Locale.ROOT,
                "%s: %d assets, volatility %.2f%%%n",
                result.status(),
                holdings,
                100 * Math.sqrt(best.objective()));
    }
}
