package dev.afp;

import dev.afp.model.Solution;
import dev.afp.model.Variable;
import dev.afp.paper.PumpSettings;
import dev.afp.serial.Unpacker;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How to solve. Immutable and safe to share: each {@code with} method returns a copy, and throws
 * {@link IllegalArgumentException} for a value out of range. Serialising leaves out the cancellation, and needs lazy rows to
 * be serialisable.
 */
public final class Options implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int MOST_THREADS = 256;

    private final transient Values values;

    private static final class Values {
        private Algorithm algorithm = Algorithm.AUTO;
        private long timeLimitNanos = Long.MAX_VALUE;
        private double workLimit = Double.POSITIVE_INFINITY;
        private double gap = 1e-4;
        private long seed;
        private int threads = 1;
        private long memoryLimit;
        private boolean relaxation;
        private @Nullable Boolean presolve;
        private @Nullable StartValues start;
        private @Nullable LazyRows lazyRows;
        private int solutions = 1;
        private @Nullable Cancellation cancellation;
        private PumpOptions pump = PumpOptions.defaults();
        private Set<Component> off = Set.of();
    }

    private Options(Values values) {
        this.values = values;
    }

    /** {@return the default solver, on the calling thread, with no limit, seed 0 and a gap of 1e-4} */
    public static Options defaults() {
        return new Options(new Values());
    }

    private Options with(Consumer<Values> change) {
        Values copy = new Values();
        copy.algorithm = values.algorithm;
        copy.timeLimitNanos = values.timeLimitNanos;
        copy.workLimit = values.workLimit;
        copy.gap = values.gap;
        copy.seed = values.seed;
        copy.threads = values.threads;
        copy.memoryLimit = values.memoryLimit;
        copy.relaxation = values.relaxation;
        copy.presolve = values.presolve;
        copy.start = values.start;
        copy.lazyRows = values.lazyRows;
        copy.solutions = values.solutions;
        copy.cancellation = values.cancellation;
        copy.pump = values.pump;
        copy.off = values.off;
        change.accept(copy);
        return new Options(copy);
    }

    static void require(boolean condition, String complaint) {
        if (!condition) {
            throw new IllegalArgumentException(complaint);
        }
    }

    /**
     * Chooses the algorithm. A model without integer variables goes to the simplex whatever this is.
     *
     * @param algorithm the algorithm
     * @return the new options
     */
    public Options withAlgorithm(Algorithm algorithm) {
        return with(copy -> copy.algorithm = Objects.requireNonNull(algorithm));
    }

    /**
     * Limits the wall time.
     *
     * @param limit not negative
     * @return the new options
     */
    public Options withTimeLimit(Duration limit) {
        require(!limit.isNegative(), "the time limit cannot be negative");
        return with(copy -> copy.timeLimitNanos = TimeUnit.NANOSECONDS.convert(limit));
    }

    /**
     * Limits the work. With the same seed and number of threads, the result is then the same on every machine.
     *
     * @param limit in units of about a second
     * @return the new options
     */
    public Options withWorkLimit(double limit) {
        require(limit >= 0, "the work limit must be a number that is not negative");
        return with(copy -> copy.workLimit = limit);
    }

    /**
     * Sets the gap, |objective − bound| / |objective|, at which a solution counts as optimal.
     *
     * @param gap finite and not negative
     * @return the new options
     */
    public Options withGap(double gap) {
        require(gap >= 0 && Double.isFinite(gap), "the gap must be a finite number that is not negative");
        return with(copy -> copy.gap = gap);
    }

    /**
     * Sets the seed of all random choices.
     *
     * @param seed any number
     * @return the new options
     */
    public Options withSeed(long seed) {
        return with(copy -> copy.seed = seed);
    }

    /**
     * Sets the number of threads, the calling one included. With 1, none is started; no thread outlives a solve.
     *
     * @param threads from 1 to 256
     * @return the new options
     */
    public Options withThreads(int threads) {
        require(threads >= 1 && threads <= MOST_THREADS, "the number of threads must be from 1 to " + MOST_THREADS);
        return with(copy -> copy.threads = threads);
    }

    /**
     * States the memory that a solve may count on, its model included. It gives up threads and parts to stay within that, by
     * estimates alone, so its result repeats. Without a limit, solves share what their host leaves free of the heap.
     *
     * @param bytes positive
     * @return the new options
     */
    public Options withMemoryLimit(long bytes) {
        require(bytes > 0, "the memory limit must be positive");
        return with(copy -> copy.memoryLimit = bytes);
    }

    /** {@return the bytes that {@link #withMemoryLimit} has stated, if it has} */
    public OptionalLong memoryLimit() {
        return values.memoryLimit == 0 ? OptionalLong.empty() : OptionalLong.of(values.memoryLimit);
    }

    /**
     * Sets whether integrality is ignored, and with it indicator constraints, sets, and the gap of semi-continuous variables.
     *
     * @param relaxation true to solve the linear relaxation
     * @return the new options
     */
    public Options withRelaxation(boolean relaxation) {
        return with(copy -> copy.relaxation = relaxation);
    }

    /**
     * Switches presolve on or off. By default it is off for AFP, AFP_1, FP and FP_1, as in the paper, and else on.
     *
     * @param presolve whether to presolve
     * @return the new options
     */
    public Options withPresolve(boolean presolve) {
        return with(copy -> copy.presolve = presolve);
    }

    /**
     * Gives values to start from. A partial start is completed and an infeasible one repaired, where that is quick.
     * Variables are matched by name, so they may be those of an edited or rebuilt model. Names that the model does not have
     * get a warning, and a solve refuses a start that has no others.
     *
     * @param start finite values for some variables
     * @return the new options
     */
    public Options withStart(Map<Variable, Double> start) {
        double[] given = new double[start.size()];
        int k = 0;
        for (double value : start.values()) {
            given[k++] = value;
        }
        return startingFrom(StartValues.of(start.keySet(), given));
    }

    /**
     * Gives a whole point to start from, matched by name likewise.
     *
     * @param start a point of the model that will be solved, or of one like it
     * @return the new options
     */
    public Options withStart(Solution start) {
        return startingFrom(StartValues.of(start.model().variables(), start.values()));
    }

    Options startingFrom(@Nullable StartValues start) {
        return with(copy -> copy.start = start);
    }

    /**
     * Asks for several solutions: the best that differ in their integer variables, or under a limit the best that are found.
     * Each costs about one more solve.
     *
     * @param count at least 1
     * @return the new options
     */
    public Options withSolutions(int count) {
        require(count >= 1, "the number of solutions must be at least 1");
        return with(copy -> copy.solutions = count);
    }

    /**
     * Lets a callback reject candidates with rows that the model leaves out.
     *
     * @param lazyRows the callback
     * @return the new options
     */
    public Options withLazyRows(LazyRows lazyRows) {
        return with(copy -> copy.lazyRows = Objects.requireNonNull(lazyRows));
    }

    /**
     * Lets another thread end the solve.
     *
     * @param cancellation the trigger
     * @return the new options
     */
    public Options withCancellation(Cancellation cancellation) {
        return with(copy -> copy.cancellation = Objects.requireNonNull(cancellation));
    }

    /**
     * Sets the parameters of the pumps.
     *
     * @param pump the parameters
     * @return the new options
     */
    public Options withPump(PumpOptions pump) {
        return with(copy -> copy.pump = Objects.requireNonNull(pump));
    }

    /**
     * Switches a part of {@link Algorithm#AUTO} off.
     *
     * @param component the part
     * @return the new options
     */
    public Options without(Component component) {
        Set<Component> off = EnumSet.of(component);
        off.addAll(values.off);
        return with(copy -> copy.off = off);
    }

    Algorithm algorithm() {
        return values.algorithm;
    }

    long timeLimitNanos() {
        return values.timeLimitNanos;
    }

    double workLimit() {
        return values.workLimit;
    }

    double gap() {
        return values.gap;
    }

    long seed() {
        return values.seed;
    }

    int threads() {
        return values.threads;
    }

    boolean relaxes() {
        return values.relaxation;
    }

    boolean presolves() {
        Algorithm chosen = values.algorithm;
        boolean asInPaper = chosen == Algorithm.AFP
                || chosen == Algorithm.AFP_1
                || chosen == Algorithm.FP
                || chosen == Algorithm.FP_1;
        return values.presolve == null ? !asInPaper : values.presolve;
    }

    @Nullable
    StartValues start() {
        return values.start;
    }

    @Nullable
    LazyRows lazyRows() {
        return values.lazyRows;
    }

    int solutions() {
        return values.solutions;
    }

    @Nullable
    Boolean statedPresolve() {
        return values.presolve;
    }

    /** The limits less what a solve has used. */
    Options after(Result used) {
        long nanos = values.timeLimitNanos == Long.MAX_VALUE
                ? Long.MAX_VALUE
                : Math.max(0, values.timeLimitNanos - (long) (1e9 * used.seconds()));
        return withTimeLimit(Duration.ofNanos(nanos))
                .withWorkLimit(Math.max(0, values.workLimit - used.statistics().work()));
    }

    PumpOptions pumpOptions() {
        return values.pump;
    }

    boolean isCancelled() {
        return values.cancellation != null && values.cancellation.isCancelled();
    }

    PumpSettings pump() {
        return values.off.contains(Component.ANNEALING) ? values.pump.settings().frozen() : values.pump.settings();
    }

    Set<Component> off() {
        return values.off;
    }

    /** {@return the compact serial form} */
    private Object writeReplace() {
        return SerialForm.of(this);
    }

    /**
     * Refuses a stream that passes by the serial form.
     *
     * @param in the stream
     * @throws InvalidObjectException always
     */
    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw Unpacker.notPacked();
    }

    @Override
    public String toString() {
        return values.algorithm + ", "
                + (values.timeLimitNanos == Long.MAX_VALUE
                        ? "no time limit"
                        : "time limit " + values.timeLimitNanos / 1e9 + " s")
                + (Double.isFinite(values.workLimit) ? ", work limit " + values.workLimit : "") + ", gap " + values.gap
                + ", seed " + values.seed + ", " + values.threads + " thread(s)"
                + (values.memoryLimit == 0 ? "" : ", memory limit " + values.memoryLimit)
                + (values.relaxation ? ", relaxed" : "") + (values.start == null ? "" : ", with a start")
                + (values.lazyRows == null ? "" : ", with lazy rows")
                + (values.solutions == 1 ? "" : ", " + values.solutions + " solutions")
                + (values.off.isEmpty() ? "" : ", without " + values.off);
    }
}
