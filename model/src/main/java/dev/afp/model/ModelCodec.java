package dev.afp.model;

import dev.afp.serial.Packer;
import dev.afp.serial.Unpacker;
import java.util.ArrayList;
import java.util.List;

/** A model as bytes. Reading goes through a builder, which refuses what it would refuse from anyone. */
final class ModelCodec {
    private final Unpacker in;
    private final ModelBuilder builder = new ModelBuilder();
    private final List<Variable> columns = new ArrayList<>();

    private ModelCodec(Unpacker in) {
        this.in = in;
    }

    static byte[] pack(double[] values) {
        return new Packer().numbers(values).finish();
    }

    static byte[] pack(Model model) {
        Packer out = new Packer().text(model.name()).count(model.variables().size());
        for (Variable variable : model.variables()) {
            out.text(variable.name()).number(variable.lower()).number(variable.upper());
            out.count((variable.isInteger() ? 1 : 0) + (variable.isSemiContinuous() ? 2 : 0));
        }
        out.count(model.columns.count() - model.variables().size());
        for (int column = model.variables().size(); column < model.columns.count(); column++) {
            Definition definition = model.columns.get(column).definition();
            out.count(definition.kind().ordinal()).count(definition.arguments().size());
            definition
                    .arguments()
                    .forEach(argument -> pack(argument.terms(), model, out).number(argument.constant));
            out.numbers(definition.numbers());
        }
        out.count(model.constraints().size());
        for (Constraint row : model.constraints()) {
            pack(model.terms(row), model, out.text(row.name()))
                    .number(row.price)
                    .flag(row.indicator().isPresent());
            row.indicator()
                    .ifPresent(condition ->
                            out.count(model.columnOf(condition.variable())).flag(condition.whenOne()));
            out.number(row.lower()).number(row.upper());
        }
        out.count(model.orderedSets().size());
        for (OrderedSet set : model.orderedSets()) {
            out.text(set.name()).flag(set.type() == 2).count(set.members().size());
            set.members().forEach(member -> out.count(model.columnOf(member)));
        }
        out.count(model.objectives().size());
        for (Objective objective : model.objectives()) {
            pack(objective.expression().terms(), model, out.flag(objective.sense() == Sense.MAXIMIZE));
            out.number(objective.constant).number(objective.absoluteTolerance).number(objective.relativeTolerance);
            out.count(objective.parts().size());
            objective
                    .parts()
                    .forEach((name, part) ->
                            pack(part.terms(), model, out.text(name)).number(part.constant()));
            out.count(objective.quadratics.size());
            objective.quadratics.forEach((name, terms) -> pack(terms, model, out.text(name)));
        }
        return out.finish();
    }

    private static void pack(Quadratic terms, Model model, Packer out) {
        out.count(terms.products().size());
        for (Quadratic.Product product : terms.products()) {
            out.number(product.coefficient()).flag(product.isSquare());
            for (Expression factor :
                    product.isSquare() ? List.of(product.left()) : List.of(product.left(), product.right())) {
                if (factor instanceof Variable variable) {
                    out.count(1L + model.columnOf(variable));
                } else {
                    pack(factor.terms(), model, out.count(0)).number(factor.constant());
                }
            }
        }
    }

    /** Each column as its distance from the one before. */
    private static Packer pack(List<Term> terms, Model model, Packer out) {
        out.count(terms.size());
        int previous = 0;
        for (Term term : terms) {
            int column = model.columnOf(term.variable());
            out.number(column - previous).number(term.coefficient());
            previous = column;
        }
        return out;
    }

    static Model unpack(Unpacker in) {
        return new ModelCodec(in).read();
    }

    private Model read() {
        builder.name(in.text());
        repeat(this::readVariable);
        repeat(this::readFunction);
        repeat(this::readConstraint);
        repeat(this::readSet);
        repeat(this::readObjective);
        return builder.build();
    }

    private void repeat(Runnable step) {
        for (int left = in.length(); left > 0; left--) {
            step.run();
        }
    }

    private void readVariable() {
        String name = in.text();
        double lower = in.number();
        double upper = in.number();
        int kind = in.below(4);
        columns.add(builder.variable(name, lower, upper, (kind & 1) != 0, (kind & 2) != 0));
    }

    private void readFunction() {
        Definition.Kind kind = Definition.Kind.values()[in.below(Definition.Kind.values().length)];
        List<TermList> arguments = new ArrayList<>();
        repeat(() -> arguments.add(readTerms().build(in.number()).merged()));
        columns.add(builder.current(new Variable(new Definition(kind, arguments, in.numbers())), "a function"));
    }

    private TermList.Collector readTerms() {
        TermList.Collector terms = new TermList.Collector();
        double column = 0;
        for (int left = in.length(); left > 0; left--) {
            column += in.number();
            Unpacker.require(column >= 0 && column < columns.size(), "a term has no variable");
            terms.term(in.number(), columns.get((int) column));
        }
        return terms;
    }

    private void readConstraint() {
        ConstraintBuilder row = builder.constraint(in.text()).add(readTerms().build(0));
        double price = in.number();
        if (price != 0) {
            row.soft(price);
        }
        if (in.flag()) {
            row.onlyWhen(new Indicator(columns.get(in.below(columns.size())), in.flag()));
        }
        row.between(in.number(), in.number());
    }

    private void readSet() {
        String name = in.text();
        int type = in.flag() ? 2 : 1;
        List<Variable> members = new ArrayList<>();
        repeat(() -> members.add(columns.get(in.below(columns.size()))));
        builder.orderedSet(name, type, members);
    }

    private void readObjective() {
        ObjectiveBuilder objective = builder.nextObjective(in.flag() ? Sense.MAXIMIZE : Sense.MINIMIZE);
        objective.add(readTerms().build(in.number())).tolerance(in.number(), in.number());
        repeat(() -> objective.name(in.text(), readTerms().build(in.number())));
        if (in.version() >= 3) {
            repeat(() -> objective.addTo(in.text(), readQuadratic()));
        }
    }

    private Quadratic readQuadratic() {
        List<Quadratic.Product> products = new ArrayList<>();
        repeat(() -> {
            double coefficient = Expression.finite(in.number());
            boolean isSquare = in.flag();
            Expression left = readFactor();
            products.add(new Quadratic.Product(coefficient, left, isSquare ? left : readFactor()));
        });
        return Quadratic.of(products);
    }

    private Expression readFactor() {
        int column = in.below(1L + columns.size()) - 1;
        return column >= 0
                ? columns.get(column)
                : readTerms().build(in.number()).merged();
    }
}
