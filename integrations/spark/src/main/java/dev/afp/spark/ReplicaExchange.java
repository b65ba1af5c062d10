package dev.afp.spark;

import dev.afp.Options;
import dev.afp.Status;
import dev.afp.model.Model;
import dev.afp.model.Sense;
import dev.afp.model.Solution;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/**
 * Searches one hard model with many tasks, by replica exchange. In each round every task searches with its own seed and
 * temperature from the shared solutions; the driver checks what they find against the model, and merges it. With a work
 * limit for the rounds, the outcome repeats, whatever the number of executors.
 *
 * <p>Spark runs the task of a lost executor again. If it gives up on a round for that reason, only that round is lost. An instance is used
 * by one thread of the driver, which decides how many rounds to run.
 */
public final class ReplicaExchange implements AutoCloseable {
    /** So many rounds in a row cannot have been lost by chance. */
    private static final int MOST_LOST_IN_A_ROW = 3;

    private final JavaSparkContext context;
    private final Model model;
    private final Broadcast<byte[]> packedModel;
    private final Ladder ladder;
    private Status status = Status.NO_SOLUTION;
    private double bound = Double.NaN;
    private int lostRounds;
    private int lostInARow;

    /**
     * Sends a model to the executors.
     *
     * @param spark the session
     * @param model a model with one objective
     * @param replicas the tasks of each round
     * @param seed the seed of all random choices
     */
    public ReplicaExchange(SparkSession spark, Model model, int replicas, long seed) {
        if (replicas < 1 || model.objectives().size() > 1) {
            throw new IllegalArgumentException(
                    "replica exchange needs at least one replica, and a model with one objective");
        }
        context = Contexts.of(spark);
        this.model = model;
        packedModel = context.broadcast(Bytes.of(model));
        ladder = new Ladder(model, replicas, seed);
    }

    /**
     * Runs rounds, until a task has proved a verdict at the latest. It may be called again, to go on.
     *
     * @param rounds the most rounds
     * @param perTask the options of each task in each round, which should have a work or time limit; a start counts until there is a solution
     * @return what is known now
     * @throws SparkException if the job is cancelled, a task throws on every attempt, or three rounds in a row are lost; what was found is kept
     */
    public Status run(int rounds, Options perTask) throws SparkException {
        Broadcast<byte[]> shared = packedModel;
        for (int round = 0; round < rounds && (status == Status.NO_SOLUTION || status == Status.FEASIBLE); round++) {
            List<byte[]> tasks = new ArrayList<>(
                    ladder.nextRound(perTask.withRelaxation(false).withSolutions(1)).stream()
                            .map(Bytes::of)
                            .toList());
            try {
                merge(collect(context.parallelize(tasks, tasks.size())
                        .map(task -> Bytes.of(
                                Bytes.read(task, Replica.class).search(Bytes.read(shared.value(), Model.class))))));
                lostInARow = 0;
            } catch (SparkException failure) {
                lostRounds++;
                // A lost executor leaves no cause.
                if (failure.getCause() != null
                        || ++lostInARow >= MOST_LOST_IN_A_ROW
                        || "SPARK_JOB_CANCELLED".equals(failure.getCondition())) {
                    throw failure;
                }
            }
        }
        return status;
    }

    /** Scala throws the exception without declaring it. */
    private static List<Replica.Outcome> collect(JavaRDD<byte[]> outcomes) throws SparkException {
        return outcomes.collect().stream()
                .map(bytes -> Bytes.read(bytes, Replica.Outcome.class))
                .toList();
    }

    private void merge(List<Replica.Outcome> outcomes) {
        List<@Nullable Solution> found = new ArrayList<>();
        double sign = model.sense() == Sense.MAXIMIZE ? -1 : 1;
        for (Replica.Outcome outcome : outcomes) {
            boolean solved = outcome.status() == Status.OPTIMAL || outcome.status() == Status.FEASIBLE;
            Solution solution = solved ? model.solution(outcome.values()) : null;
            if (solution != null && !solution.check().isFeasible()) {
                throw new IllegalStateException(
                        "an executor returned a point that is not feasible: " + solution.check());
            }
            found.add(solution);
            bound = Double.isNaN(bound) || sign * outcome.bound() > sign * bound ? outcome.bound() : bound;
            boolean open = status == Status.NO_SOLUTION || status == Status.FEASIBLE;
            status = open && outcome.status() != Status.NO_SOLUTION ? outcome.status() : status;
        }
        ladder.update(found);
    }

    /** {@return the best solution, which has been checked on the driver; the model's own variables work on it} */
    public Optional<Solution> solution() {
        return Optional.ofNullable(ladder.best());
    }

    /** {@return a value that no solution can beat, if a task has proved one} */
    public OptionalDouble bound() {
        return Double.isNaN(bound) ? OptionalDouble.empty() : OptionalDouble.of(bound);
    }

    /** {@return the rounds that Spark gave up on} */
    public int lostRounds() {
        return lostRounds;
    }

    /** Frees the executors' copies of the model. */
    @Override
    public void close() {
        packedModel.unpersist();
    }

    @Override
    public String toString() {
        return status
                + solution().map(best -> ", objective " + best.objective()).orElse("");
    }
}
