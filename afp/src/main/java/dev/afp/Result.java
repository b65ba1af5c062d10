package dev.afp;

import dev.afp.model.Model;
import dev.afp.model.Solution;
import dev.afp.model.Term;
import dev.afp.problem.Problem;
import dev.afp.serial.Unpacker;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The outcome of a solve. It is immutable. Objective and bound are those of the first objective, in its own sense and with its constant. */
public final class Result implements Serializable {
    private static final long serialVersionUID = 1;

    private final transient Status status;
    private final transient Termination termination;
    private final transient Statistics statistics;

    final transient Progress progress;
    final transient Findings findings;

    /** What a solve has to show beyond its figures. */
    record Findings(
            Model model,
            List<Solution> solutions,
            List<Improvement> improvements,
            Evidence evidence,
            List<Component> shortOfMemory,
            boolean relaxed,
            @Nullable StartOutcome start) {}

    Result(Status status, Termination termination, Progress progress, Statistics statistics, Findings findings) {
        this.status = status;
        this.termination = termination;
        this.progress = progress;
        this.statistics = statistics;
        this.findings = findings;
    }

    /** {@return the model that was solved} */
    public Model model() {
        return findings.model();
    }

    /** {@return what is known} */
    public Status status() {
        return status;
    }

    /** {@return why the solve ended} */
    public Termination termination() {
        return termination;
    }

    /** {@return why a solve that no limit stopped could not reach a verdict, if rounding errors are the cause} */
    public Optional<String> doubt() {
        return Optional.ofNullable(findings.evidence().doubt());
    }

    /** {@return whether no point was found that meets the model exactly, so that the result is on those within the tolerance} */
    public boolean leansOnTolerance() {
        return findings.evidence().leansOnTolerance();
    }

    /** {@return whether it is proved that no solution beats {@link Options#withCutoff the cutoff}; the status is then {@link Status#NO_SOLUTION}} */
    public boolean isCutOff() {
        return findings.evidence().cutOff();
    }

    /** {@return what became of the start, if there was one and the solve got to it} */
    public Optional<StartOutcome> start() {
        return Optional.ofNullable(findings.start());
    }

    /** {@return whether it is about the model's relaxation, whose point need not be a solution of the model} */
    public boolean isRelaxation() {
        return findings.relaxed();
    }

    /** {@return the parts of the default solver that were left out or cut down, because the heap was too small} */
    public List<Component> shortOfMemory() {
        return findings.shortOfMemory();
    }

    /** {@return the best solution, if the status is optimal or feasible} */
    public Optional<Solution> solution() {
        return findings.solutions().isEmpty()
                ? Optional.empty()
                : Optional.of(findings.solutions().get(0));
    }

    /**
     * Gives the solutions that {@link Options#withSolutions} asked for. They are proved to be the best if the status is
     * optimal and the termination is completed; there are then fewer only if the model has no more.
     *
     * @return the solutions, best first
     */
    public List<Solution> solutions() {
        return findings.solutions();
    }

    /** {@return the objective of the best solution, if there is one} */
    public OptionalDouble objective() {
        return progress.objective();
    }

    /** {@return a value that no solution can beat, if one is known} */
    public OptionalDouble bound() {
        return progress.bound();
    }

    /** {@return |objective − bound| / |objective|, if that is finite; 0 if they are equal} */
    public OptionalDouble gap() {
        return progress.gap();
    }

    /** {@return the wall time of the solve} */
    public double seconds() {
        return progress.seconds();
    }

    /** {@return every improvement, in order} */
    public List<Improvement> improvements() {
        return findings.improvements();
    }

    /** {@return the counts of what was done} */
    public Statistics statistics() {
        return statistics;
    }

    /** {@return the prices at the best solution, without ranges: of an optimal linear program, or after {@link Solver#priced}} */
    public Optional<Prices> prices() {
        double[] duals = findings.evidence().duals();
        double[] reducedCosts = findings.evidence().reducedCosts();
        return duals == null || reducedCosts == null
                ? Optional.empty()
                : solution().map(best -> new Prices(best, duals, reducedCosts, List.of()));
    }

    /** This result with prices, whose solution takes the place of its best. They took so many seconds. */
    Result with(Prices prices, double moreSeconds) {
        Solution best = prices.solution();
        double sign = Problem.sign(model());
        List<Solution> solutions = new ArrayList<>(findings.solutions());
        List<Improvement> improvements = new ArrayList<>(findings.improvements());
        solutions.set(0, best);
        Improvement last = improvements.get(improvements.size() - 1);
        if (sign * best.objective() < sign * last.objective()) {
            improvements.add(new Improvement(seconds() + moreSeconds, best.objective() + 0.0, "prices"));
        } else {
            improvements.set(improvements.size() - 1, last.correctedTo(best));
        }
        double bound = bound().orElse(Double.NaN);
        return new Result(
                status,
                termination,
                new Progress(
                        seconds() + moreSeconds,
                        best.objective(),
                        sign * bound > sign * best.objective() ? best.objective() : bound,
                        statistics.nodes()),
                statistics,
                new Findings(
                        model(),
                        List.copyOf(solutions),
                        List.copyOf(improvements),
                        findings.evidence().withPrices(prices.duals, prices.reducedCosts),
                        findings.shortOfMemory(),
                        findings.relaxed(),
                        findings.start()));
    }

    /** {@return for an unbounded relaxation, the nonzeros of a direction that improves for ever; else nothing} */
    public List<Term> ray() {
        double[] ray = findings.evidence().ray();
        List<Term> terms = new ArrayList<>();
        for (int j = 0; ray != null && j < findings.model().variables().size(); j++) {
            if (ray[j] != 0) {
                terms.add(new Term(ray[j], findings.model().variables().get(j)));
            }
        }
        return List.copyOf(terms);
    }

    /** {@return if no solution was found, the integral point that violated the fewest rows; its check names them} */
    public Optional<Solution> nearestPoint() {
        return Optional.ofNullable(findings.evidence().nearest())
                .filter(values -> findings.solutions().isEmpty())
                .map(values -> model().solution(
                                Arrays.copyOf(values, model().variables().size())));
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
        return status + (objective().isPresent() ? ", objective " + objective().getAsDouble() : "");
    }
}
