package dev.afp.spark.example;

import dev.afp.Options;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variables1;
import dev.afp.spark.ManyModels;
import dev.afp.spark.ReplicaExchange;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.KeyValueGroupedDataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Fills the shelves of each of many stores, then searches one large store with several tasks. */
public final class Stores {
    private static final int STORES = 1000;
    private static final int PRODUCTS = 15;
    private static final int LIMITS = 3;

    private Stores() {}

    /**
     * Makes the rows of some stores, each a store's number and a product's.
     *
     * @param spark the session
     * @param stores how many stores
     * @return the rows, grouped by store
     */
    public static KeyValueGroupedDataset<Long, Row> assortments(SparkSession spark, int stores) {
        return spark.range((long) stores * PRODUCTS)
                .selectExpr("id div " + PRODUCTS + " AS store", "id AS product")
                .groupByKey((MapFunction<Row, Long>) row -> row.getLong(0), Encoders.LONG());
    }

    /**
     * Builds a store's model from its rows.
     *
     * @param store the store's number
     * @param rows its rows
     * @return the model
     */
    public static Model model(Long store, List<Row> rows) {
        return model(store, rows.stream().map(row -> row.getLong(1)).sorted().toList(), LIMITS);
    }

    /**
     * Builds the model that picks the products of most profit within some limits of space and weight.
     *
     * @param store the seed of its data
     * @param products the products
     * @param limits the number of limits
     * @return the model
     */
    public static Model model(long store, List<Long> products, int limits) {
        Random random = new Random(store);
        ModelBuilder builder = Model.builder();
        Variables1<Long> stocked = builder.binaries("stocked").over(products);
        for (int limit = 0; limit < limits; limit++) {
            builder.constraint("limit", limit)
                    .add(stocked.sum(product -> random.nextInt(1, 1000)))
                    .atMost(150.0 * products.size());
        }
        builder.maximize().add(stocked.sum(product -> random.nextInt(500, 700)));
        return builder.build();
    }

    /**
     * Runs the example.
     *
     * @param args none
     * @throws SparkException if the cluster fails
     */
    public static void main(String[] args) throws SparkException {
        SparkSession spark = SparkSession.builder().appName("stores").getOrCreate();
        ManyModels.solve(assortments(spark, STORES), Stores::model, Options.defaults())
                .groupBy("status")
                .agg(Map.of("key", "count", "objective", "sum"))
                .show();
        Model large = model(0, LongStream.range(0, 250).boxed().toList(), 10);
        try (ReplicaExchange exchange = new ReplicaExchange(spark, large, 4, 0)) {
            exchange.run(3, Options.defaults().withWorkLimit(0.2));
            System.out.println("The large store: " + exchange);
        }
        spark.stop();
    }
}
