package dev.afp.spark;

import dev.afp.Options;
import dev.afp.Result;
import dev.afp.io.FormatException;
import dev.afp.io.ModelFiles;
import dev.afp.model.Model;
import dev.afp.model.Solution;
import dev.afp.model.Variable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.security.AccessControlException;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.api.java.function.MapGroupsFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.KeyValueGroupedDataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Solves a model for each group or file, each within one task. The result has a row for each, with the columns of
 * {@link #SCHEMA}. A model that cannot be built or read does not fail the job. Like any Dataset the result is lazy, so cache
 * it before using it twice.
 */
public final class ManyModels {
    /**
     * The key, as text; the status and termination, in the command line's words, or the status {@code error} with a message;
     * the figures, where known; and the value of each variable that is not zero, by its name.
     */
    public static final StructType SCHEMA = StructType.fromDDL(
            "key STRING, status STRING, termination STRING, message STRING, objective DOUBLE, bound DOUBLE, gap DOUBLE, seconds DOUBLE, values MAP<STRING, DOUBLE>");

    /** Solves differ in length, so there are more tasks than cores. */
    private static final int TASKS_PER_CORE = 4;

    private ManyModels() {}

    /**
     * Solves a model for each group. The models are built, and then dealt out by their keys to a few tasks for each core: Spark would size
     * the tasks by their bytes, and put many long solves in one.
     *
     * @param <K> the type of the groups' keys
     * @param <V> the type of their rows
     * @param groups the groups
     * @param function builds a group's model
     * @param options the options of each solve
     * @return a row for each group
     */
    public static <K, V> Dataset<Row> solve(
            KeyValueGroupedDataset<K, V> groups, ModelFunction<K, V> function, Options options) {
        MapGroupsFunction<K, V, Row> build = (key, rows) -> {
            List<V> all = new ArrayList<>();
            rows.forEachRemaining(all::add);
            try {
                return RowFactory.create(
                        String.valueOf(key),
                        Bytes.of(Objects.requireNonNull(function.build(key, all), "the model is null")),
                        null);
            } catch (Exception failure) {
                TaskContext.get().killTaskIfInterrupted();
                return RowFactory.create(String.valueOf(key), null, failure.toString());
            }
        };
        MapFunction<Row, Row> solve = built -> built.isNullAt(1)
                ? error(built.getString(0), built.getString(2))
                : row(built.getString(0), () -> Bytes.read(built.<byte[]>getAs(1), Model.class), options);
        Dataset<Row> models =
                groups.mapGroups(build, Encoders.row(StructType.fromDDL("key STRING, model BINARY, message STRING")));
        // Dealing by turns depends on the rows' bytes, which may differ when a stage is run again, and then loses
        // groups.
        int tasks = TASKS_PER_CORE * Contexts.of(models.sparkSession()).defaultParallelism();
        return models.repartition(tasks, models.col("key")).map(solve, Encoders.row(SCHEMA));
    }

    /**
     * Solves each file in a folder, except those whose names start with a dot or an underscore. A failure of the file system fails
     * the task, so that Spark tries again.
     *
     * @param spark the session
     * @param folder a folder of MPS or LP files, on any file system that the executors can read
     * @param options the options of each solve
     * @return a row for each file, whose name is the key
     * @throws IOException if the folder cannot be listed
     */
    public static Dataset<Row> solveFiles(SparkSession spark, String folder, Options options) throws IOException {
        JavaSparkContext context = Contexts.of(spark);
        SerializableConfiguration settings = new SerializableConfiguration(context.hadoopConfiguration());
        Path root = new Path(folder);
        List<Path> files = Arrays.stream(root.getFileSystem(settings.value()).listStatus(root))
                .filter(FileStatus::isFile)
                .map(FileStatus::getPath)
                .filter(file -> !file.getName().matches("[._].*"))
                .sorted()
                .toList();
        int tasks = Math.max(1, Math.min(files.size(), TASKS_PER_CORE * context.defaultParallelism()));
        return spark.createDataFrame(
                context.parallelize(new ArrayList<>(files), tasks)
                        .map(file -> row(file.getName(), () -> read(file, settings), options)),
                SCHEMA);
    }

    private static Model read(Path file, SerializableConfiguration settings) throws IOException {
        try (InputStream in = file.getFileSystem(settings.value()).open(file)) {
            return ModelFiles.read(in, file.getName(), warning -> {});
        } catch (FormatException | FileNotFoundException | AccessDeniedException | AccessControlException lasting) {
            throw lasting;
        } catch (IOException passing) {
            throw new PassingFailure(passing);
        }
    }

    /** It fails the task, where any other exception gives a row. */
    private static final class PassingFailure extends UncheckedIOException {
        private static final long serialVersionUID = 1;

        PassingFailure(IOException cause) {
            super(cause);
        }
    }

    private static Row row(String key, Callable<Model> source, Options options) {
        Result result;
        try {
            result = TaskSolve.run(source.call(), options);
        } catch (PassingFailure failure) {
            throw failure;
        } catch (Exception failure) {
            TaskContext.get().killTaskIfInterrupted();
            return error(key, failure.toString());
        }
        return RowFactory.create(
                key,
                word(result.status()),
                word(result.termination()),
                result.doubt().orElse(null),
                boxed(result.objective()),
                boxed(result.bound()),
                boxed(result.gap()),
                result.seconds(),
                result.solution()
                        .map(ManyModels::nonzeros)
                        .map(CollectionConverters::asScala)
                        .orElse(null));
    }

    private static Row error(String key, String message) {
        return RowFactory.create(key, "error", null, message, null, null, null, null, null);
    }

    private static Map<String, Double> nonzeros(Solution solution) {
        Map<String, Double> values = new LinkedHashMap<>();
        for (Variable variable : solution.model().variables()) {
            if (solution.value(variable) != 0) {
                values.put(variable.name(), solution.value(variable));
            }
        }
        return values;
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    private static @Nullable Double boxed(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }
}
