package dev.afp;

import dev.afp.core.Search;
import dev.afp.core.StartUse;
import dev.afp.core.Steering;
import dev.afp.engine.Engine;
import dev.afp.engine.Plan;
import dev.afp.engine.Start;
import dev.afp.formulation.Formulation;
import dev.afp.model.Model;
import dev.afp.model.Variable;
import dev.afp.sparse.Rng;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Brings what the user gives by names onto the columns of a formulation: the start, suggestions and priorities. */
final class GivenPoints implements Steering.Inbox {
    private final Model model;
    private final Formulation formulation;
    private final Monitor monitor;
    private final @Nullable StartValues start;

    GivenPoints(Model model, Formulation formulation, Monitor monitor, @Nullable StartValues start) {
        this.model = model;
        this.formulation = formulation;
        this.monitor = monitor;
        this.start = start;
    }

    /** Outside a session, where a start may well be of an earlier horizon, names that the model lacks are a likely mistake. */
    static void checkNames(Monitor monitor) {
        StartValues start = monitor.options.values.start;
        List<String> unknown =
                start == null || monitor.carryover != null ? List.of() : start.unknownTo(monitor.model.expanded());
        if (start != null && !unknown.isEmpty()) {
            Options.require(
                    unknown.size() < start.names().size(),
                    "the start's variable '" + unknown.get(0) + "' belongs to another model");
            monitor.reporter.warn("the start has " + unknown.size() + " variable(s) that the model does not, such as '"
                    + unknown.get(0) + "'; they are ignored");
        }
    }

    void tryStart(Search search, Plan plan) {
        if (start != null) {
            double[] point = pointFor(start);
            monitor.reporter.started(outcome(
                    point == null ? StartUse.DROPPED : Start.use(point, Engine.subMips(search, plan), "start")));
        }
    }

    @Override
    public void serve(Function<double[], StartUse> trial) {
        for (StartValues suggestion :
                Objects.requireNonNull(monitor.options.values.suggestions).takeAll()) {
            double[] point = pointFor(suggestion.withHelpersOf(monitor.model));
            monitor.reporter.suggested(outcome(point == null ? StartUse.DROPPED : trial.apply(point)));
        }
    }

    private static StartOutcome outcome(StartUse use) {
        return StartOutcome.valueOf(use.name());
    }

    /** Null if it has names, but none of the model's. */
    private double @Nullable [] pointFor(StartValues given) {
        int count = given.names().size();
        return count > 0 && given.unknownTo(model).size() == count ? null : formulation.pointFor(given.on(model));
    }

    /** For a search on a problem that begins with the model's columns. */
    Steering steering(int columns) {
        Settings settings = monitor.options.values;
        List<Variable> variables = model.variables();
        int[] priorities = new int[settings.priorities.isEmpty() ? 0 : columns];
        for (int j = 0; j < Math.min(priorities.length, variables.size()); j++) {
            priorities[j] = settings.priorities.getOrDefault(variables.get(j).name(), 0);
        }
        long[] keys = new long[monitor.carryover == null ? 0 : columns];
        for (int j = 0; j < keys.length; j++) {
            keys[j] = j < variables.size() ? key(variables.get(j).name()) : Rng.mix(j - variables.size());
        }
        return new Steering(
                settings.emphasis.proofWeight,
                priorities,
                keys,
                monitor.carryover,
                settings.suggestions == null ? null : this);
    }

    /** Names with indices collide far too often in {@link String#hashCode}. */
    private static long key(String name) {
        long key = name.length();
        for (int k = 0; k < name.length(); k++) {
            key = Rng.mix(key + name.charAt(k));
        }
        return key;
    }
}
