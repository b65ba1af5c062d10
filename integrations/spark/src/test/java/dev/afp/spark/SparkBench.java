package dev.afp.spark;

import dev.afp.Options;
import dev.afp.Solver;
import dev.afp.io.ModelFiles;
import dev.afp.model.Model;
import dev.afp.spark.example.Stores;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.LongStream;
import org.apache.spark.SparkException;
import org.apache.spark.sql.SparkSession;

/** The figures in docs/integrations.md. Without arguments: the overhead on many models. With model files: the exchange. */
public final class SparkBench {
    private static final int STORES = 1000;
    private static final int ROUNDS = 4;
    private static final double WORK = 0.4;

    private SparkBench() {}

    public static void main(String[] args) throws IOException, SparkException {
        SparkSession spark = SparkSession.builder().getOrCreate();
        spark.sparkContext().setLogLevel("ERROR");
        for (int repeat = 0; args.length == 0 && repeat < 5; repeat++) {
            overhead(spark);
        }
        for (String file : args) {
            exchange(spark, Path.of(file));
        }
        spark.stop();
    }

    private static void overhead(SparkSession spark) {
        long began = System.nanoTime();
        double alone = LongStream.range(0, STORES)
                .mapToDouble(store -> Solver.solve(Stores.model(
                                store,
                                LongStream.range(15 * store, 15 * store + 15)
                                        .boxed()
                                        .toList(),
                                3))
                        .objective()
                        .orElseThrow())
                .sum();
        long between = System.nanoTime();
        double together =
                ManyModels.solve(Stores.assortments(spark, STORES), Stores::model, Options.defaults())
                        .collectAsList()
                        .stream()
                        .mapToDouble(row -> row.<Double>getAs("objective"))
                        .sum();
        System.out.printf(
                Locale.ROOT,
                "one by one %.2f s, on Spark %.2f s; objectives %.0f and %.0f%n",
                (between - began) / 1e9,
                (System.nanoTime() - between) / 1e9,
                alone,
                together);
    }

    /** The last column is one plain solve with the work of one task in all rounds. */
    private static void exchange(SparkSession spark, Path file) throws IOException, SparkException {
        Model model = ModelFiles.read(file);
        StringJoiner row = new StringJoiner(" | ", "| ", " |").add(String.valueOf(file.getFileName()));
        for (int tasks : List.of(1, 2, 8, 32)) {
            try (ReplicaExchange exchange = new ReplicaExchange(spark, model, tasks, 0)) {
                exchange.run(ROUNDS, Options.defaults().withWorkLimit(WORK));
                row.add(exchange.solution()
                        .map(best -> Double.toString(best.objective()))
                        .orElse("-"));
            }
        }
        System.out.println(row.add(
                Double.toString(Solver.solve(model, Options.defaults().withWorkLimit(ROUNDS * WORK))
                        .objective()
                        .orElse(Double.NaN))));
    }
}
