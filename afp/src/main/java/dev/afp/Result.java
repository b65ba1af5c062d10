package dev.afp;

import dev.afp.model.Constraint;
import dev.afp.model.Model;
import dev.afp.model.Solution;
import dev.afp.model.Term;
import dev.afp.model.Variable;
import dev.afp.problem.Problem;
import dev.afp.serial.Unpacker;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.ArrayList;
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

    /** What a solve has to show beyond its figures. Arrays are null where they do not apply. */
    record Findings(
            Model model,
            List<Solution> solutions,
            @Nullable Solution nearest,
            List<Improvement> improvements,
            double @Nullable [] duals,
            double @Nullable [] reducedCosts,
            double @Nullable [] ray,
            @Nullable String doubt,
            List<Component> shortOfMemory,
            boolean leansOnTolerance) {}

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
        return Optional.ofNullable(findings.doubt());
    }

    /** {@return whether no point meets the model exactly, so that the verdict is on those within the tolerance of 1e-6} */
    public boolean leansOnTolerance() {
        return findings.leansOnTolerance();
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

    /**
     * Gives a constraint's shadow price: the change of the optimum for each unit by which its sides rise.
     *
     * @param constraint a constraint of the model
     * @return the price, if a continuous model or a relaxation was solved to optimality; {@link Solver#prices} has more
     */
    public OptionalDouble dual(Constraint constraint) {
        return entry(findings.duals(), findings.model().own(constraint).index());
    }

    /**
     * Gives a variable's reduced cost: its cost minus the duals times its coefficients.
     *
     * @param variable a variable of the model
     * @return the reduced cost, if a continuous model or a relaxation was solved to optimality
     */
    public OptionalDouble reducedCost(Variable variable) {
        return entry(findings.reducedCosts(), findings.model().own(variable).index());
    }

    private OptionalDouble entry(double @Nullable [] values, int index) {
        return values == null || index < 0
                ? OptionalDouble.empty()
                : OptionalDouble.of(Problem.sign(findings.model()) * values[index] + 0.0);
    }

    /** {@return for an unbounded relaxation, the nonzeros of a direction that improves for ever; else nothing} */
    public List<Term> ray() {
        double[] ray = findings.ray();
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
        return Optional.ofNullable(findings.nearest());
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
