package dev.afp.report;

import dev.afp.Conflict;
import dev.afp.Repair;
import dev.afp.Result;
import dev.afp.io.text.BadInput;
import dev.afp.model.Constraint;
import dev.afp.model.Model;
import dev.afp.model.OrderedSet;
import dev.afp.model.Solution;
import dev.afp.model.Term;
import dev.afp.model.Variable;
import dev.afp.model.Violation;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Why there is no answer: the conflict, the ray, or the rows that the nearest point violates.
 *
 * @param lines what people are shown: the items, or a line for each family of them
 */
public record Explanation(String kind, String headline, List<Item> items, List<String> lines) {
    public static final Explanation NONE = new Explanation("", "", List.of());

    private static final int SHOWN = 25;
    private static final int TERMS_SHOWN = 6;

    /** A conflict with more members is shown by family. */
    private static final int LISTED = 10;

    public Explanation(String kind, String headline, List<Item> items) {
        this(kind, headline, items, texts(items));
    }

    /** Every solve ends here, and a stream would cost a fresh JVM milliseconds. */
    private static List<String> texts(List<Item> items) {
        List<String> texts = new ArrayList<>();
        for (Item item : items) {
            texts.add(item.text());
        }
        return texts;
    }

    /** One row or variable, with a line about it. */
    public record Item(String kind, String name, String text) {}

    public static Explanation of(Model model, Conflict conflict) {
        List<Item> items = new ArrayList<>();
        for (Constraint row : conflict.constraints()) {
            items.add(new Item(
                    "row",
                    row.name(),
                    "row " + row.name() + ": "
                            + row.indicator()
                                    .map(condition -> condition + " -> ")
                                    .orElse("") + algebra(model, row)));
        }
        for (OrderedSet set : conflict.orderedSets()) {
            items.add(new Item(
                    "set",
                    set.name(),
                    "set " + set.name() + ": " + (set.type() == 1 ? "only one of " : "only two neighbours of ")
                            + members(set) + " may be nonzero"));
        }
        for (Variable variable : conflict.lowerBounds()) {
            items.add(new Item(
                    "lower",
                    variable.name(),
                    "bound " + variable + " >= " + Display.exact(variable.lower()) + orZero(variable)));
        }
        for (Variable variable : conflict.upperBounds()) {
            items.add(new Item(
                    "upper",
                    variable.name(),
                    "bound " + variable + " <= " + Display.exact(variable.upper()) + orZero(variable)));
        }
        String headline = "These cannot all hold"
                + (conflict.needsIntegrality() && model.integerCount() > 0 ? " with whole values" : "")
                + (conflict.isIrreducible() ? "; without any one of them, the rest can:" : ":");
        return items.size() <= LISTED
                ? new Explanation("conflict", headline, items)
                : new Explanation("conflict", headline, items, byFamily(conflict, items));
    }

    private static List<String> byFamily(Conflict conflict, List<Item> items) {
        Map<String, String> texts = new HashMap<>();
        items.forEach(item -> texts.put(item.kind() + " " + item.name(), item.text()));
        List<String> lines = new ArrayList<>();
        for (Conflict.Group group : conflict.groups()) {
            String kind = Display.lowerCase(group.kind()).replace("_bound", "");
            String first =
                    Objects.requireNonNull(texts.get(kind + " " + group.names().get(0)));
            if (group.names().size() == 1) {
                lines.add(first);
            } else {
                lines.add(group + ", such as " + first.substring(first.indexOf(' ') + 1));
            }
        }
        return lines;
    }

    /** A line for each row that must give. */
    public static Explanation of(Repair repair) {
        List<Item> items = new ArrayList<>();
        repair.amounts().forEach((row, amount) -> {
            double activity = repair.point().activity(row);
            boolean falls = lowersItsSide(row, activity);
            items.add(new Item(
                    falls ? "lower" : "upper",
                    row.name(),
                    "row " + row + ": " + Display.difference(amount, amount + Math.abs(activity))
                            + (falls ? " short of " : " over ") + Display.exact(falls ? row.lower() : row.upper())));
        });
        String headline = (repair.isProved() ? "The least repair" : "The least repair found") + " moves " + items.size()
                + (items.size() == 1 ? " row by " : " rows by a total of ")
                + Display.difference(repair.total(), sizes(repair)) + ":";
        return new Explanation("repair", headline, items);
    }

    /** Whether it is the row's lower side that must give. */
    static boolean lowersItsSide(Constraint row, double activity) {
        return activity < row.lower();
    }

    private static double sizes(Repair repair) {
        return repair.total()
                + repair.amounts().keySet().stream()
                        .mapToDouble(row -> Math.abs(repair.point().activity(row)))
                        .sum();
    }

    private static String orZero(Variable variable) {
        return variable.isSemiContinuous() ? ", or " + variable + " = 0" : "";
    }

    private static String members(OrderedSet set) {
        return set.members().stream().limit(TERMS_SHOWN).map(Variable::name).collect(Collectors.joining(", "))
                + (set.members().size() > TERMS_SHOWN ? ", ..." : "");
    }

    /** For every result but an infeasible one. */
    public static Explanation of(Result result) {
        List<Item> items = new ArrayList<>();
        for (Term term : result.ray()) {
            String change =
                    (term.coefficient() > 0 ? " up by " : " down by ") + Display.figure(Math.abs(term.coefficient()));
            items.add(new Item("variable", term.variable().name(), term.variable() + change));
        }
        if (!items.isEmpty()) {
            return new Explanation(
                    "ray",
                    "The objective improves without end by repeating this step; a bound or a row is missing:",
                    items);
        }
        if (result.nearestPoint().isEmpty()) {
            return NONE;
        }
        Solution nearest = result.nearestPoint().get();
        for (Violation violation : nearest.check().violations()) {
            items.add(of(nearest.model(), violation));
        }
        return new Explanation("nearest", "The nearest point found violates:", items);
    }

    public static Item of(Model model, Violation violation) {
        String kind = Display.lowerCase(violation.kind());
        String subject = violation.kind() != Violation.Kind.ROW
                ? kind + " of "
                : model.constraint(violation.name()).isPresent() ? "row " : "set ";
        return new Item(
                kind, violation.name(), subject + violation.name() + " by " + Display.figure(violation.amount()));
    }

    private static String algebra(Model model, Constraint row) {
        StringBuilder text = new StringBuilder();
        List<Term> terms = model.terms(row);
        for (Term term : terms.subList(0, Math.min(TERMS_SHOWN, terms.size()))) {
            double size = Math.abs(term.coefficient());
            text.append(term.coefficient() < 0 ? " - " : text.isEmpty() ? "" : " + ");
            text.append(size == 1 ? "" : Display.exact(size) + " ").append(term.variable());
        }
        String sum = terms.isEmpty() ? "0" : text.toString().strip() + (terms.size() > TERMS_SHOWN ? " + ..." : "");
        if (row.lower() == row.upper()) {
            return sum + " = " + Display.exact(row.lower());
        }
        if (Double.isInfinite(row.upper())) {
            return sum + " >= " + Display.exact(row.lower());
        }
        return (Double.isFinite(row.lower()) ? Display.exact(row.lower()) + " <= " : "") + sum + " <= "
                + Display.exact(row.upper());
    }

    public void print(PrintWriter out) {
        if (!items.isEmpty()) {
            out.println(headline);
            lines.stream().limit(SHOWN).forEach(line -> out.println("  " + BadInput.printable(line)));
        }
        if (lines.size() > SHOWN) {
            out.println("  and " + (lines.size() - SHOWN) + " more, which --json lists");
        } else if (lines.size() < items.size()) {
            out.println("  --json and --report list all " + items.size());
        }
    }

    @Nullable
    Json json() {
        if (items.isEmpty()) {
            return null;
        }
        List<Json> members = items.stream()
                .map(item -> new Json()
                        .put("kind", item.kind())
                        .put("name", item.name())
                        .put("text", item.text()))
                .toList();
        return new Json().put("kind", kind).put("items", members).putWords("summary", lines);
    }
}
