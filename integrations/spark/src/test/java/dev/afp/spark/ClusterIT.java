package dev.afp.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.afp.LazyRows;
import dev.afp.Options;
import dev.afp.Solver;
import dev.afp.Status;
import dev.afp.model.Model;
import dev.afp.model.Solution;
import dev.afp.model.Variable;
import dev.afp.spark.example.Stores;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.LongStream;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkException;
import org.apache.spark.TaskContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Two executors, each a JVM that this test starts on the loopback.  */
@Timeout(value = 3, unit = TimeUnit.MINUTES)
class ClusterIT {
    private static final Options BRIEF = Options.defaults().withWorkLimit(0.05);
    private static final Model HARD =
            Stores.model(0, LongStream.range(0, 300).boxed().toList(), 20);

    private static SparkSession spark;

    @BeforeAll
    static void start() throws Exception {
        Files.writeString(Path.of(System.getenv("SPARK_HOME"), "RELEASE"), "");
        List<String> jars = new ArrayList<>();
        for (Class<?> type : List.of(Model.class, ManyModels.class, ClusterIT.class)) {
            jars.add(Path.of(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI())
                    .toString());
        }
        spark = SparkSession.builder()
                .master("local-cluster[2,1,1024]")
                .config("spark.executor.extraClassPath", String.join(File.pathSeparator, jars))
                .config("spark.executor.extraJavaOptions", "-XX:TieredStopAtLevel=1")
                .config("spark.executor.cores", 1)
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.ui.enabled", false)
                .config("spark.master.rest.enabled", false)
                .config("spark.sql.shuffle.partitions", 4)
                .config("spark.sql.warehouse.dir", "target/warehouse")
                .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                .getOrCreate();
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    private static void awaitRunningTasks(int count) throws InterruptedException {
        while (Arrays.stream(spark.sparkContext().statusTracker().getExecutorInfos())
                        .mapToInt(executor -> executor.numRunningTasks())
                        .sum()
                != count) {
            Thread.sleep(20);
        }
    }

    @Test
    void aThousandGroupsGetTheResultsOfSolvingOneByOne() {
        List<Row> rows = ManyModels.solve(Stores.assortments(spark, 1000), Stores::model, Options.defaults())
                .collectAsList();
        assertThat(rows).hasSize(1000).allSatisfy(row -> {
            long store = Long.parseLong(row.getString(0));
            Solution alone = Solver.solve(Stores.model(
                            store,
                            LongStream.range(15 * store, 15 * store + 15)
                                    .boxed()
                                    .toList(),
                            3))
                    .solution()
                    .orElseThrow();
            assertThat(row.<Object>getAs("status")).isEqualTo("optimal");
            assertThat(row.<Object>getAs("objective")).isEqualTo(alone.objective());
            assertThat(row.getJavaMap(8).keySet())
                    .containsExactlyInAnyOrderElementsOf(alone.model().variables().stream()
                            .filter(alone::isTrue)
                            .map(Variable::name)
                            .toList());
        });
    }

    @Test
    void aBadGroupOrFileGetsARowThatSaysSo(@TempDir Path folder) throws IOException {
        ModelFunction<Long, Row> faulty = (store, rows) -> Stores.model(store, rows.subList(0, 100 * store.intValue()));
        assertThat(ManyModels.solve(Stores.assortments(spark, 2), faulty, BRIEF)
                        .orderBy("key")
                        .collectAsList())
                .extracting(row -> row.getString(1))
                .containsExactly("optimal", "error");

        Files.writeString(folder.resolve("a good one.lp"), "max\n x\nst\n x <= 4\nend\n");
        Files.writeString(folder.resolve("broken.lp"), "max\n x\nst\n x 4 y\nend\n");
        Files.writeString(folder.resolve("empty.lp"), "");
        Files.writeString(folder.resolve("infeasible.lp"), "max\n x\nst\n x <= -4\nend\n");
        Files.writeString(folder.resolve("_SUCCESS"), "");
        List<Row> rows = ManyModels.solveFiles(spark, folder.toString(), BRIEF).collectAsList();
        assertThat(rows).extracting(row -> row.getString(1)).containsExactly("optimal", "error", "error", "infeasible");
        assertThat(rows.get(0).getJavaMap(8)).isEqualTo(Map.of("x", 4.0));
        assertThat(rows.get(1).getString(3)).contains("broken.lp, line 4");
    }

    /** Without a limit these searches would never end, and would keep both executors busy. */
    @Test
    void killingATaskCancelsItsSolve() throws InterruptedException {
        try (ReplicaExchange exchange = new ReplicaExchange(spark, HARD, 2, 0)) {
            awaitRunningTasks(0);
            CompletableFuture<Status> running = inBackground(exchange, 1, Options.defaults());
            awaitRunningTasks(2);
            Thread.sleep(1500);
            spark.sparkContext().cancelAllJobs();
            assertThatThrownBy(running::join).hasMessageContaining("cancelled");
            awaitRunningTasks(0);
        }
    }

    private static CompletableFuture<Status> inBackground(ReplicaExchange exchange, int rounds, Options options) {
        return CompletableFuture.supplyAsync(
                () -> {
                    try {
                        return exchange.run(rounds, options);
                    } catch (SparkException failure) {
                        throw new IllegalStateException(failure);
                    }
                },
                task -> new Thread(task).start());
    }

    @Test
    void withAWorkLimitTheExchangeRepeats() throws SparkException {
        List<double[]> plans = new ArrayList<>();
        for (int run = 0; run < 2; run++) {
            try (ReplicaExchange exchange = new ReplicaExchange(spark, HARD, 5, 7)) {
                // The first round only has the work for a plain solution, which leaves the others room to gain.
                exchange.run(1, BRIEF.withWorkLimit(0.002));
                double first = exchange.solution().orElseThrow().objective();
                assertThat(exchange.run(3, BRIEF)).isEqualTo(Status.FEASIBLE);
                assertThat(exchange.solution().orElseThrow().objective())
                        .isGreaterThan(first)
                        .isLessThan(exchange.bound().orElseThrow());
                plans.add(exchange.solution().orElseThrow().values());
            }
        }
        assertThat(plans.get(0)).isEqualTo(plans.get(1));
    }

    @Test
    void aKilledExecutorChangesNothing() throws Exception {
        List<double[]> plans = new ArrayList<>();
        for (boolean kills : List.of(false, true)) {
            try (ReplicaExchange exchange = new ReplicaExchange(spark, HARD, 2, 0)) {
                CompletableFuture<Status> running =
                        inBackground(exchange, 1, Options.defaults().withWorkLimit(1));
                if (kills) {
                    // Spark's count of running tasks can miss a round this short.
                    Thread.sleep(300);
                    ProcessHandle executor =
                            ProcessHandle.current().children().findFirst().orElseThrow();
                    assertThat(executor.destroyForcibly()).isTrue();
                }
                assertThat(running.join()).isEqualTo(Status.FEASIBLE);
                plans.add(exchange.solution().orElseThrow().values());
            }
        }
        assertThat(plans.get(0)).isEqualTo(plans.get(1));
    }

    @Test
    void aTaskThatAlwaysFailsGivesItsExceptionAndLosesNothingElse() throws SparkException {
        Options failing = BRIEF.withLazyRows((LazyRows & Serializable) candidate -> {
            throw new ArithmeticException("mine");
        });
        try (ReplicaExchange exchange = new ReplicaExchange(spark, HARD, 2, 0)) {
            exchange.run(1, BRIEF);
            Solution before = exchange.solution().orElseThrow();
            assertThatThrownBy(() -> exchange.run(1, failing)).hasRootCauseMessage("mine");
            assertThat(exchange.lostRounds()).isOne();
            assertThat(exchange.solution()).containsSame(before);
        }
    }

    @Test
    void groupsAreDealtOutByTheirKeys() {
        assertThat(ManyModels.solve(Stores.assortments(spark, 2), Stores::model, BRIEF)
                        .queryExecution()
                        .executedPlan()
                        .toString())
                .contains("hashpartitioning(key")
                .doesNotContain("RoundRobin");
    }

    /** Every task's first attempt to open a file fails. */
    public static final class FlakyFiles extends RawLocalFileSystem {
        @Override
        public URI getUri() {
            return URI.create("flaky:///");
        }

        @Override
        public FSDataInputStream open(org.apache.hadoop.fs.Path file, int bufferSize) throws IOException {
            if (TaskContext.get().attemptNumber() == 0) {
                throw new IOException("connection reset");
            }
            return super.open(file, bufferSize);
        }
    }

    @Test
    void aPassingFailureToReadIsTriedAgain(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("plan.lp"), "max\n x\nst\n x <= 4\nend\n");
        spark.sparkContext().hadoopConfiguration().set("fs.flaky.impl", FlakyFiles.class.getName());
        assertThat(ManyModels.solveFiles(spark, "flaky://" + folder, BRIEF).collectAsList())
                .extracting(row -> row.getString(1))
                .containsExactly("optimal");
    }

    @Test
    void aTaskPlansForItsShareOfTheExecutor() {
        List<Double> shares = Contexts.of(spark)
                .parallelize(List.of(0), 1)
                .map(task -> TaskSolve.share(TaskContext.get())
                        / (double) Runtime.getRuntime().maxMemory())
                .collect();
        assertThat(shares).containsExactly(0.5);
    }

    @Test
    void aSessionWithoutAContextGetsAClearMessage() {
        AtomicBoolean remote = new AtomicBoolean();
        SparkSession connect = new org.apache.spark.sql.classic.SparkSession(spark.sparkContext()) {
            @Override
            public SparkContext sparkContext() {
                if (remote.get()) {
                    throw new UnsupportedOperationException();
                }
                return super.sparkContext();
            }
        };
        remote.set(true);
        assertThatThrownBy(() -> new ReplicaExchange(connect, HARD, 2, 0)).hasMessageContaining("Spark Connect");
    }
}
