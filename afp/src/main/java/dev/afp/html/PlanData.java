package dev.afp.html;

import dev.afp.io.text.Numbers;
import dev.afp.model.Constraint;
import dev.afp.model.Feasibility;
import dev.afp.model.Solution;
import dev.afp.model.Term;
import dev.afp.model.Variable;
import dev.afp.model.Violation;
import dev.afp.naming.Family;
import dev.afp.numerics.Tolerances;
import dev.afp.report.Json;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A plan as JSON for the page's script, array by array, so that no text of its whole size is ever held. */
final class PlanData {
    /** Names that fall into more families than this follow no pattern, and the smallest are left to the search box. */
    private static final int MOST_FAMILIES = 100;

    private final Solution plan;
    private final boolean relaxed;
    private final Writer out;

    private PlanData(Solution plan, boolean relaxed, Writer out) {
        this.relaxed = relaxed;
        this.plan = plan;
        this.out = out;
    }

    static void write(@Nullable Solution plan, boolean relaxed, Writer out) throws IOException {
        if (plan == null) {
            out.write("null");
            return;
        }
        PlanData data = new PlanData(plan, relaxed, out);
        out.write("{\"variables\":");
        data.writeVariables(plan.model().variables());
        out.write(",\"rows\":");
        data.writeRows(plan.model().constraints());
        out.write("}");
    }

    private void writeVariables(List<Variable> variables) throws IOException {
        array("{\"names\":", variables.size(), j -> Json.quoted(variables.get(j).name()));
        array(",\"values\":", variables.size(), j -> number(plan.value(variables.get(j))));
        out.write(",\"families\":[");
        String separator = "";
        for (Family family : largest(Family.of(variables, Variable::name))) {
            boolean binary = Arrays.stream(family.members.toIntArray())
                    .mapToObj(variables::get)
                    .allMatch(x -> x.isInteger() && x.lower() >= 0 && x.upper() <= 1);
            array(
                    separator + "{\"name\":" + Json.quoted(family.name) + ",\"binary\":" + binary + ",\"members\":",
                    family.members.size(),
                    k -> Integer.toString(family.members.getInt(k)));
            for (int k = 0; k < family.axes.size(); k++) {
                Family.Axis axis = family.axes.get(k);
                array(
                        (k == 0 ? ",\"axes\":[" : "},") + "{\"keys\":",
                        axis.keys.size(),
                        place -> Json.quoted(axis.keys.get(place)));
                array(",\"keyOf\":", axis.keyOf.size(), member -> Integer.toString(axis.keyOf.getInt(member)));
            }
            out.write("}]}");
            separator = ",";
        }
        out.write("]}");
    }

    private static List<Family> largest(List<Family> families) {
        return families.stream()
                .filter(family -> !family.axes.isEmpty())
                .sorted(Comparator.comparingInt(family -> -family.members.size()))
                .limit(MOST_FAMILIES)
                .sorted(Comparator.comparingInt(family -> family.members.getInt(0)))
                .toList();
    }

    private void writeRows(List<Constraint> rows) throws IOException {
        Set<String> broken = new HashSet<>();
        plan.brokenConstraints().keySet().forEach(row -> broken.add(row.name()));
        (relaxed ? plan.checkRelaxation() : plan.check())
                .violations().stream()
                        .filter(each -> each.kind() == Violation.Kind.ROW)
                        .forEach(each -> broken.add(each.name()));
        List<Family> families = largest(Family.of(rows, Constraint::name));
        int[] familyOf = new int[rows.size()];
        Arrays.fill(familyOf, families.size());
        for (int k = 0; k < families.size(); k++) {
            for (int member : families.get(k).members.toIntArray()) {
                familyOf[member] = k;
            }
        }
        array("{\"names\":", rows.size(), i -> Json.quoted(rows.get(i).name()));
        array(",\"values\":", rows.size(), i -> number(plan.activity(rows.get(i))));
        array(",\"lower\":", rows.size(), i -> number(rows.get(i).lower()));
        array(",\"upper\":", rows.size(), i -> number(rows.get(i).upper()));
        array(
                ",\"states\":",
                rows.size(),
                i -> Integer.toString(
                        (broken.contains(rows.get(i).name()) ? State.BROKEN : state(rows.get(i))).ordinal()));
        array(",\"familyOf\":", rows.size(), i -> Integer.toString(familyOf[i]));
        array(",\"families\":", families.size(), k -> Json.quoted(families.get(k).name));
        out.write("}");
    }

    /** The script knows them in this order. */
    private enum State {
        BROKEN,
        BINDING,
        EQUATION,
        SLACK,
        OFF
    }

    private State state(Constraint row) {
        if (row.indicator()
                .filter(condition -> relaxed || plan.isTrue(condition.variable()) != condition.whenOne())
                .isPresent()) {
            return State.OFF;
        }
        double activity = plan.activity(row);
        double largest = 0;
        for (Term term : plan.model().terms(row)) {
            largest = Math.max(largest, Math.abs(term.coefficient()));
        }
        boolean binds = Math.min(activity - row.lower(), row.upper() - activity)
                <= Feasibility.TOLERANCE * Tolerances.rowUnit(largest) + Tolerances.TERM_ROUNDING * Math.abs(activity);
        return row.lower() == row.upper() ? State.EQUATION : binds ? State.BINDING : State.SLACK;
    }

    private static String number(double value) {
        return Double.isFinite(value) ? Numbers.format(value) : "null";
    }

    private void array(String before, int length, IntFunction<String> item) throws IOException {
        out.write(before + "[");
        for (int k = 0; k < length; k++) {
            out.write(k == 0 ? "" : ",");
            out.write(item.apply(k));
        }
        out.write("]");
    }
}
