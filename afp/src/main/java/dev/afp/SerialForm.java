package dev.afp;

import dev.afp.lp.LpMethod;
import dev.afp.model.Constraint;
import dev.afp.model.Feasibility;
import dev.afp.model.Model;
import dev.afp.model.Solution;
import dev.afp.model.Violation;
import dev.afp.numerics.Tolerances;
import dev.afp.serial.Packer;
import dev.afp.serial.Unpacker;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What is serialised in place of options or a result. Its name and fields are part of the format. */
@SuppressWarnings("serial")
final class SerialForm implements Serializable {
    private static final long serialVersionUID = 1;

    private final byte[] bytes;

    /** The model of a result; null for options. */
    private final @Nullable Model model;

    private final @Nullable LazyRows lazyRows;

    private final @Nullable UserCuts cuts;

    private SerialForm(Packer out, @Nullable Model model, @Nullable LazyRows lazyRows, @Nullable UserCuts cuts) {
        this.cuts = cuts;
        bytes = out.finish();
        this.model = model;
        this.lazyRows = lazyRows;
    }

    private Object readResolve() throws InvalidObjectException {
        Model known = model;
        return known == null
                ? Unpacker.read(bytes, "set of options", this::options)
                : Unpacker.read(bytes, "result", in -> result(in, known));
    }

    static SerialForm of(Options options) {
        Packer out = new Packer()
                .text(options.values.algorithm.name())
                .count(options.values.timeLimitNanos)
                .number(options.values.workLimit);
        out.number(options.values.gap)
                .count(options.values.seed)
                .count(options.values.threads)
                .flag(options.values.relaxation)
                .count(options.values.solutions);
        options.values.pump.pack(out);
        out.flag(options.values.presolve != null).flag(options.values.presolves());
        pack(List.copyOf(options.values.off), out);
        StartValues start = options.values.start;
        out.flag(start != null);
        if (start != null) {
            out.count(start.names().size());
            start.names().forEach(out::text);
            out.numbers(start.values());
        }
        out.count(options.memoryLimit().orElse(0));
        Settings values = options.values;
        out.number(values.absoluteGap).number(values.target).number(values.cutoff);
        out.count(values.solutionLimit).count(values.nodeLimit);
        out.text(values.lpMethod.name()).text(values.emphasis.name()).count(values.priorities.size());
        values.priorities.forEach((name, priority) -> out.text(name).number(priority));
        return new SerialForm(out, null, values.lazyRows, values.cuts);
    }

    private static Options withStopsAndSteering(Options given, Unpacker in) {
        Options options = given.withAbsoluteGap(in.number());
        double target = in.number();
        options = Double.isNaN(target) ? options : options.withTarget(target);
        double cutoff = in.number();
        options = Double.isNaN(cutoff) ? options : options.withCutoff(cutoff);
        options = options.withSolutionLimit(in.count())
                .withNodeLimit(in.count())
                .withLpMethod(in.constant(LpMethod.class))
                .withEmphasis(in.constant(Emphasis.class));
        Map<String, Integer> priorities = new TreeMap<>();
        for (int left = in.length(); left > 0; left--) {
            priorities.put(in.text(), (int) in.number());
        }
        return options.with(copy -> copy.priorities = priorities);
    }

    private Options options(Unpacker in) {
        Options options = Options.defaults()
                .withAlgorithm(in.constant(Algorithm.class))
                .withTimeLimit(Duration.ofNanos(in.count()))
                .withWorkLimit(in.number())
                .withGap(in.number())
                .withSeed(in.count())
                .withThreads(in.below(1L << 31))
                .withRelaxation(in.flag())
                .withSolutions(in.below(1L << 31))
                .withPump(PumpOptions.unpack(in));
        boolean stated = in.flag();
        boolean presolves = in.flag();
        options = stated ? options.withPresolve(presolves) : options;
        for (Component part : in.list(() -> in.constant(Component.class))) {
            options = options.without(part);
        }
        options = in.flag() ? options.startingFrom(new StartValues(in.list(in::text), in.numbers())) : options;
        long memoryLimit = in.version() >= 2 ? in.count() : 0;
        options = memoryLimit == 0 ? options : options.withMemoryLimit(memoryLimit);
        options = in.version() >= 3 ? withStopsAndSteering(options, in) : options;
        options = cuts == null ? options : options.withCuts(cuts);
        return lazyRows == null ? options : options.withLazyRows(lazyRows);
    }

    static SerialForm of(Result result) {
        Result.Findings findings = result.findings;
        Evidence evidence = findings.evidence();
        Packer out = new Packer()
                .text(result.status().name())
                .text(result.termination().name());
        out.count(findings.solutions().size());
        findings.solutions().forEach(solution -> out.numbers(solution.values()));
        pack(result.nearestPoint().map(Solution::values).orElse(null), out);
        out.count(findings.improvements().size());
        findings.improvements()
                .forEach(each ->
                        out.number(each.seconds()).number(each.objective()).text(each.source()));
        pack(evidence.duals(), out);
        pack(evidence.reducedCosts(), out);
        pack(evidence.ray(), out);
        out.flag(evidence.doubt() != null);
        result.doubt().ifPresent(out::text);
        pack(findings.shortOfMemory(), out);
        out.flag(evidence.leansOnTolerance()).flag(findings.relaxed()).flag(evidence.cutOff());
        out.flag(findings.start() != null);
        result.start().ifPresent(outcome -> out.text(outcome.name()));
        result.statistics().pack(out);
        out.number(result.seconds()).number(result.bound().orElse(Double.NaN));
        return new SerialForm(out, findings.model(), null, null);
    }

    /** A stream can say anything, so the solutions are checked again. */
    private static Result result(Unpacker in, Model model) {
        Status status = in.constant(Status.class);
        Termination termination = in.constant(Termination.class);
        List<Solution> solutions = in.list(() -> model.solution(in.numbers()));
        Unpacker.require(
                solutions.isEmpty() != (status == Status.OPTIMAL || status == Status.FEASIBLE),
                "its status does not fit its solutions");
        for (Solution solution : solutions) {
            Unpacker.require(
                    passed(solution, solution.checkRelaxation()) || passed(solution, solution.check()),
                    "a solution is infeasible");
        }
        int columns = model.variables().size();
        double[] nearest = array(in, columns);
        List<Improvement> improvements = in.list(() -> new Improvement(in.number(), in.number(), in.text()));
        double[] duals = array(in, model.constraints().size());
        double[] reducedCosts = array(in, columns);
        double[] ray = array(in, columns);
        String doubt = in.flag() ? in.text() : null;
        List<Component> shortOfMemory = in.list(() -> in.constant(Component.class));
        boolean leans = in.flag();
        boolean relaxed =
                in.version() >= 2 ? in.flag() : solutions.stream().anyMatch(point -> !passed(point, point.check()));
        Evidence evidence = new Evidence(
                nearest == null ? null : model.solution(nearest).values(),
                duals,
                reducedCosts,
                ray,
                doubt,
                leans,
                in.version() >= 3 && in.flag());
        StartOutcome start = in.version() >= 3 && in.flag() ? in.constant(StartOutcome.class) : null;
        Result.Findings findings =
                new Result.Findings(model, solutions, improvements, evidence, shortOfMemory, relaxed, start);
        Statistics statistics = Statistics.unpack(in);
        Progress progress = new Progress(
                in.number(),
                solutions.isEmpty() ? Double.NaN : solutions.get(0).objective(),
                in.number(),
                statistics.nodes());
        return new Result(status, termination, progress, statistics, findings);
    }

    /** A result may date from version 1, whose check gave every row the same tolerance, and the rounding of all its terms. */
    private static boolean passed(Solution point, Feasibility verdict) {
        return verdict.violations().stream().allMatch(violation -> {
            Constraint row = violation.kind() == Violation.Kind.ROW
                    ? point.model().constraint(violation.name()).orElse(null)
                    : null;
            return row != null
                    && violation.amount()
                            <= Tolerances.FEASIBILITY
                                    + Tolerances.TERM_ROUNDING
                                            * point.model().terms(row).stream()
                                                    .mapToDouble(term ->
                                                            Math.abs(term.coefficient() * point.value(term.variable())))
                                                    .sum();
        });
    }

    private static void pack(List<Component> parts, Packer out) {
        out.count(parts.size());
        parts.forEach(part -> out.text(part.name()));
    }

    private static void pack(double @Nullable [] values, Packer out) {
        out.flag(values != null);
        if (values != null) {
            out.numbers(values);
        }
    }

    private static double @Nullable [] array(Unpacker in, int leastLength) {
        double[] values = in.flag() ? in.numbers() : null;
        Unpacker.require(values == null || values.length >= leastLength, "an array is too short");
        return values;
    }
}
