package dev.afp.quadratic;

import dev.afp.model.Expression;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.ObjectiveBuilder;
import dev.afp.model.Quadratic;
import dev.afp.model.Relation;
import dev.afp.model.Sense;
import dev.afp.model.Variable;

/** Adds variables and rows to a model, under names that it does not use. */
final class Helpers {
    final ModelBuilder builder;
    private final Model model;
    private int named;

    Helpers(Model model) {
        this.model = model;
        builder = model.toBuilder();
    }

    private String nextName() {
        String name = "_square" + ++named;
        return model.variable(name).isPresent() || model.constraint(name).isPresent() ? nextName() : name;
    }

    Variable variable(double lower) {
        return builder.continuous(nextName(), lower, Double.POSITIVE_INFINITY);
    }

    void require(Relation relation) {
        builder.constraint(nextName()).require(relation);
    }

    /** A new variable that equals an expression. */
    Variable equalTo(Expression expression) {
        Variable variable = variable(Double.NEGATIVE_INFINITY);
        require(variable.equalTo(expression));
        return variable;
    }

    static boolean isLong(Quadratic.Product square) {
        return !(square.left() instanceof Variable) && square.left().terms().size() > 1;
    }

    /** A square of several terms becomes that of a variable of its own. */
    Quadratic.Product named(Quadratic.Product square) {
        if (!isLong(square)) {
            return square;
        }
        Variable variable = equalTo(square.left());
        return new Quadratic.Product(square.coefficient(), variable, variable);
    }

    /** Drops the objectives, and opens one in the direction of the model's first. */
    ObjectiveBuilder newObjective() {
        builder.clearObjectives();
        return model.sense() == Sense.MAXIMIZE ? builder.maximize() : builder.minimize();
    }

    /** The model so far, with the linear terms of its first objective. */
    Model withLinearObjective() {
        newObjective().add(model.objectives().get(0).expression());
        return builder.build();
    }
}
