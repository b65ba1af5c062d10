package dev.afp;

import dev.afp.lp.LpMethod;
import dev.afp.model.Solution;
import dev.afp.model.Variable;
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
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How to solve. Immutable and safe to share: each {@code with} method returns a copy, and throws
 * {@link IllegalArgumentException} for a value out of range. Serialising leaves out the cancellation and the suggestions, and
 * needs callbacks to be serialisable.
 */
public final class Options implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int MOST_THREADS = 256;

    final transient Settings values;

    private Options(Settings values) {
        this.values = values;
    }

    /** {@return the default solver, on the calling thread, with no limit, seed 0 and a gap of 1e-4} */
    public static Options defaults() {
        return new Options(new Settings());
    }

    Options with(Consumer<Settings> change) {
        Settings copy = values.copy();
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
     * @param limit a negative one, as is left of a deadline that has passed, counts as zero
     * @return the new options
     */
    public Options withTimeLimit(Duration limit) {
        return with(copy -> copy.timeLimitNanos = Math.max(0, TimeUnit.NANOSECONDS.convert(limit)));
    }

    /**
     * Limits the work of each thread. With the same seed and number of threads, the result is then the same on every machine.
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
     * Sets the distance from the bound at which a solution also counts as optimal.
     *
     * @param gap finite and not negative, in the units of the objective
     * @return the new options
     */
    public Options withAbsoluteGap(double gap) {
        require(gap >= 0 && Double.isFinite(gap), "the absolute gap must be a finite number that is not negative");
        return with(copy -> copy.absoluteGap = gap);
    }

    /**
     * Stops at a solution that is at least so good.
     *
     * @param target a finite value of the first objective
     * @return the new options
     */
    public Options withTarget(double target) {
        require(Double.isFinite(target), "the target must be a finite number");
        return with(copy -> copy.target = target);
    }

    /**
     * Looks only for solutions that are better than a value, by more than 1e-9 of it. {@link Result#isCutOff} tells if there is none.
     *
     * @param cutoff a finite value of the first objective
     * @return the new options
     */
    public Options withCutoff(double cutoff) {
        require(Double.isFinite(cutoff), "the cutoff must be a finite number");
        return with(copy -> copy.cutoff = cutoff);
    }

    /**
     * Stops once so many improving solutions have been found.
     *
     * @param limit at least 1
     * @return the new options
     */
    public Options withSolutionLimit(long limit) {
        require(limit >= 1, "the solution limit must be at least 1");
        return with(copy -> copy.solutionLimit = limit);
    }

    /**
     * Stops once the main tree has solved so many nodes. Those of sub-MIPs do not count.
     *
     * @param limit not negative; with 0 it stops after the cuts of the root
     * @return the new options
     */
    public Options withNodeLimit(long limit) {
        require(limit >= 0, "the node limit cannot be negative");
        return with(copy -> copy.nodeLimit = limit);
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
     * Sets the number of threads that search. With 1 that is the calling thread; no thread outlives a solve or a session.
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
     * get a warning, and a solve refuses a start that has no others; a {@link Session} does neither.
     *
     * @param start finite values for some variables
     * @return the new options
     */
    public Options withStart(Map<Variable, Double> start) {
        return startingFrom(StartValues.of(start));
    }

    /**
     * Gives a whole point to start from, matched by name likewise.
     *
     * @param start a point of the model that will be solved, or of one like it
     * @return the new options
     */
    public Options withStart(Solution start) {
        return startingFrom(StartValues.of(start));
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
     * Lets a callback cut fractional points off. Presolve then keeps every solution, as it does for lazy rows.
     *
     * @param cuts the callback
     * @return the new options
     */
    public Options withCuts(UserCuts cuts) {
        return with(copy -> copy.cuts = Objects.requireNonNull(cuts));
    }

    /**
     * Lets any thread or callback hand in points while the solve runs.
     *
     * @param suggestions where they are handed in
     * @return the new options
     */
    public Options withSuggestions(Suggestions suggestions) {
        return with(copy -> copy.suggestions = Objects.requireNonNull(suggestions));
    }

    /**
     * Makes the tree branch on the fractional variables of the highest priority first. They are matched by name.
     *
     * @param priorities for some variables; the others have 0
     * @return the new options
     */
    public Options withPriorities(Map<Variable, Integer> priorities) {
        Map<String, Integer> byName = new TreeMap<>();
        priorities.forEach((variable, priority) -> byName.put(variable.name(), Objects.requireNonNull(priority)));
        return with(copy -> copy.priorities = byName);
    }

    /**
     * Shifts the work between better solutions and the bound.
     *
     * @param emphasis what matters more
     * @return the new options
     */
    public Options withEmphasis(Emphasis emphasis) {
        return with(copy -> copy.emphasis = Objects.requireNonNull(emphasis));
    }

    /**
     * Forces a method for a linear program, or for the first relaxation.
     *
     * @param method the method
     * @return the new options
     */
    public Options withLpMethod(LpMethod method) {
        return with(copy -> copy.lpMethod = Objects.requireNonNull(method));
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

    /** For a model with another objective, of which one solution is wanted. */
    Options forAuxiliaryModel() {
        return with(copy -> {
            copy.solutions = 1;
            copy.absoluteGap = 0;
            copy.target = Double.NaN;
            copy.cutoff = Double.NaN;
        });
    }

    /** The limits less what a solve has used. */
    Options after(Result used) {
        long nanos = values.timeLimitNanos == Long.MAX_VALUE
                ? Long.MAX_VALUE
                : Math.max(0, values.timeLimitNanos - (long) (1e9 * used.seconds()));
        return withTimeLimit(Duration.ofNanos(nanos))
                .withWorkLimit(Math.max(0, values.workLimit - used.statistics().work()));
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
        return values.toString();
    }
}
