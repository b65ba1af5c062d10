package dev.afp.spark;

import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;

/** The way from a session to its context, which a session of Spark Connect does not have. */
final class Contexts {
    private Contexts() {}

    static JavaSparkContext of(SparkSession spark) {
        try {
            return JavaSparkContext.fromSparkContext(spark.sparkContext());
        } catch (UnsupportedOperationException remote) {
            throw new UnsupportedOperationException(
                    "AFP does not run on Spark Connect; start a classic session, as with --conf spark.api.mode=classic",
                    remote);
        }
    }
}
