package dev.afp;

import dev.afp.paper.Move;
import dev.afp.paper.PumpSettings;
import dev.afp.serial.Packer;
import dev.afp.serial.Unpacker;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;

/** The parameters of the pumps; the defaults are the paper's. Immutable: each {@code with} method returns a copy. */
public final class PumpOptions {
    /** The paper's neighbourhoods. */
    public enum Neighbourhood {
        /** Randomized rounding. */
        ROUNDING,
        /** Flips a few of the most fractional binaries. */
        WEAK,
        /** Flips many binaries at random. */
        STRONG,
        /** Moves a few of the most fractional variables within their domains. */
        WEAK_DOMAIN,
        /** Moves half of the variables within their domains. */
        STRONG_DOMAIN
    }

    /** What the projection divides the objective by. */
    public enum Normalisation {
        /** The size of the relaxation's optimum, |z*|. */
        RELAXATION,
        /** The Euclidean norm of the costs. */
        COST_NORM
    }

    private final Values values;

    private static final class Values {
        private long iterations = PumpSettings.PAPER.iterations();
        private int runLength = PumpSettings.PAPER.runLength();
        private int patience = PumpSettings.PAPER.patience();
        private double cooling = PumpSettings.PAPER.cooling();
        private double acceptance = PumpSettings.PAPER.acceptance();
        private List<Move> moves = PumpSettings.PAPER.moves();
        private boolean byCostNorm;
        private boolean normaliseMoves = true;
    }

    private PumpOptions(Values values) {
        this.values = values;
    }

    /** {@return the paper's parameters} */
    public static PumpOptions defaults() {
        return new PumpOptions(new Values());
    }

    private PumpOptions with(Consumer<Values> change) {
        Values copy = new Values();
        copy.iterations = values.iterations;
        copy.runLength = values.runLength;
        copy.patience = values.patience;
        copy.cooling = values.cooling;
        copy.acceptance = values.acceptance;
        copy.moves = values.moves;
        copy.byCostNorm = values.byCostNorm;
        copy.normaliseMoves = values.normaliseMoves;
        change.accept(copy);
        return new PumpOptions(copy);
    }

    /**
     * Sets n_t, the iterations of all runs together. The default is 5000.
     *
     * @param count not negative
     * @return the new options
     */
    public PumpOptions withIterations(long count) {
        Options.require(count >= 0, "the number of iterations cannot be negative");
        return with(copy -> copy.iterations = count);
    }

    /**
     * Sets n_r, the most iterations of one run. The default is 150.
     *
     * @param count at least 1
     * @return the new options
     */
    public PumpOptions withRunLength(int count) {
        Options.require(count >= 1, "the run length must be at least 1");
        return with(copy -> copy.runLength = count);
    }

    /**
     * Sets k, the iterations without a better distance that end a run. The default is 70.
     *
     * @param count at least 1
     * @return the new options
     */
    public PumpOptions withPatience(int count) {
        Options.require(count >= 1, "the patience must be at least 1");
        return with(copy -> copy.patience = count);
    }

    /**
     * Sets the factor on α for each iteration. The default is 0.9.
     *
     * @param factor at least 0 and below 1
     * @return the new options
     */
    public PumpOptions withCooling(double factor) {
        Options.require(factor >= 0 && factor < 1, "the cooling factor must be at least 0 and below 1");
        return with(copy -> copy.cooling = factor);
    }

    /**
     * Sets the first p_h, the probability of accepting the worst move at a high temperature. The default is 0.7.
     *
     * @param probability between 0 and 1, exclusive
     * @return the new options
     */
    public PumpOptions withAcceptance(double probability) {
        Options.require(probability > 0 && probability < 1, "the acceptance probability must be above 0 and below 1");
        return with(copy -> copy.acceptance = probability);
    }

    /**
     * Sets the neighbourhoods of the annealed pumps. The default is rounding, weak domain and strong domain.
     *
     * @param neighbourhoods at least one
     * @return the new options
     */
    public PumpOptions withNeighbourhoods(Collection<Neighbourhood> neighbourhoods) {
        Options.require(!neighbourhoods.isEmpty(), "there must be at least one neighbourhood");
        List<Move> moves = neighbourhoods.stream()
                .sorted()
                .distinct()
                .map(each -> Move.valueOf(each.name()))
                .toList();
        return with(copy -> copy.moves = moves);
    }

    /**
     * Sets what the projection divides the objective by. The default is the relaxation's optimum.
     *
     * @param normalisation the divisor
     * @return the new options
     */
    public PumpOptions withNormalisation(Normalisation normalisation) {
        return with(copy -> copy.byCostNorm = normalisation.equals(Normalisation.COST_NORM));
    }

    /**
     * Sets whether the Metropolis rule normalises the change of distance. By default it does.
     *
     * @param normalised false for the nearly greedy search that the paper compares with
     * @return the new options
     */
    public PumpOptions withNormalisedMoves(boolean normalised) {
        return with(copy -> copy.normaliseMoves = normalised);
    }

    void pack(Packer out) {
        out.count(values.iterations)
                .count(values.runLength)
                .count(values.patience)
                .number(values.cooling)
                .number(values.acceptance);
        out.flag(values.byCostNorm).flag(values.normaliseMoves).count(values.moves.size());
        values.moves.forEach(move -> out.text(move.name()));
    }

    static PumpOptions unpack(Unpacker in) {
        PumpOptions pump = defaults()
                .withIterations(in.count())
                .withRunLength(in.below(1L << 31))
                .withPatience(in.below(1L << 31))
                .withCooling(in.number())
                .withAcceptance(in.number())
                .withNormalisation(in.flag() ? Normalisation.COST_NORM : Normalisation.RELAXATION)
                .withNormalisedMoves(in.flag());
        return pump.withNeighbourhoods(in.list(() -> in.constant(Neighbourhood.class)));
    }

    PumpSettings settings() {
        return new PumpSettings(
                values.iterations,
                values.runLength,
                values.patience,
                values.cooling,
                values.acceptance,
                values.moves,
                values.byCostNorm,
                values.normaliseMoves);
    }

    @Override
    public String toString() {
        return values.iterations + " iterations in runs of " + values.runLength + ", patience " + values.patience
                + ", cooling " + values.cooling + ", acceptance " + values.acceptance + ", " + values.moves;
    }
}
