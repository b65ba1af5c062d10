package dev.afp;

import dev.afp.formulation.ExtendedPoints;
import dev.afp.model.Constraint;
import dev.afp.model.ConstraintBuilder;
import dev.afp.model.Expression;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Solution;
import dev.afp.numerics.Tolerances;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;

/**
 * Finds a repair by the elastic model (Brown and Graves, 1975), with a slack for each side that may give. Many repairs
 * often have the least total. A second solve prefers those that move large sides: a demand of 12 sooner than a rule of 1.
 */
final class RepairSolve {
    private final Model model;
    private final ModelBuilder builder;
    private final List<Expression> slacks = new ArrayList<>();
    private final List<Expression> shares = new ArrayList<>();

    RepairSolve(Model model, Collection<Constraint> mayGive) {
        this.model = model;
        builder = withoutWishes(model);
        for (Constraint given : new LinkedHashSet<>(mayGive)) {
            Constraint row = model.own(given);
            if (row.price().isEmpty()) {
                loosen(row);
            }
        }
    }

    /** The model's hard rows, with no objective. */
    static ModelBuilder withoutWishes(Model model) {
        ModelBuilder builder = model.toBuilder().clearObjectives();
        model.constraints().stream().filter(row -> row.price().isPresent()).forEach(builder::remove);
        return builder;
    }

    /** Where the sides cross, they must give their distance anyway, and more only for a point beyond both. */
    private void loosen(Constraint row) {
        ConstraintBuilder elastic = builder.edit(row);
        // A slack with a larger coefficient than the row's own would widen the row's tolerance.
        double unit = 1
                / Tolerances.rowFactor(model.terms(row).stream()
                        .mapToDouble(term -> Math.abs(term.coefficient()))
                        .max()
                        .orElse(0));
        if (Double.isFinite(row.lower())) {
            elastic.add(slack(row.lower(), unit));
        }
        if (Double.isFinite(row.upper())) {
            elastic.add(-1, slack(row.upper(), unit));
        }
        elastic.between(Math.min(row.lower(), row.upper()), Math.max(row.lower(), row.upper()));
    }

    private Expression slack(double side, double unit) {
        String name = "_slack" + slacks.size();
        while (model.variable(name).isPresent()) {
            name = "_" + name;
        }
        Expression slack = builder.continuous(name, 0, Double.POSITIVE_INFINITY).times(unit);
        slacks.add(slack);
        shares.add(slack.times(1 / (1 + Math.min(Math.abs(side), Tolerances.HUGE))));
        return slack;
    }

    Optional<Repair> run(Options given) {
        Options options = given.forAuxiliaryModel();
        builder.minimize().add(Expression.sum(slacks));
        Result least = Solver.solve(builder.build(), options);
        Solution point = least.solution().orElse(null);
        if (point == null) {
            return Optional.empty();
        }
        if (point.objective() > 0) {
            builder.constraint().add(Expression.sum(slacks)).atMost(point.objective());
            builder.clearObjectives().minimize().add(Expression.sum(shares));
            Options rest = options.after(least).withStart(point);
            rest = rest.withWorkLimit(
                    Math.min(rest.values.workLimit, 1 + least.statistics().work()));
            point = Solver.solve(builder.build(), rest).solution().orElse(point);
        }
        return Optional.of(new Repair(
                ExtendedPoints.project(point.values(), model),
                least.status() == Status.OPTIMAL,
                options.values.relaxation));
    }
}
