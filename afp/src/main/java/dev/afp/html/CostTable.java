package dev.afp.html;

import dev.afp.model.Expression;
import dev.afp.model.Objective;
import dev.afp.model.Solution;
import dev.afp.model.Term;
import dev.afp.naming.Family;
import dev.afp.report.Display;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The objective by its named parts or, where it has none, by families of variables; then any later objectives. */
final class CostTable {
    private static final int MOST_PARTS = 15;

    private CostTable() {}

    static String html(Solution plan) {
        Map<String, Double> parts = plan.costByPart();
        if (plan.model().objectives().get(0).parts().isEmpty()) {
            parts.remove("other");
            addFamilies(plan, parts);
        }
        double largest = parts.values().stream().mapToDouble(Math::abs).max().orElse(0);
        StringBuilder html = new StringBuilder(
                "<h2>The objective by part</h2><div class='scroll'><table id='costs' class='figures'>");
        parts.forEach((name, value) -> html.append(row(name, value, largest == 0 ? 0 : Math.abs(value) / largest)));
        html.append("<tr class='total'><th>Total</th><td>" + Display.total(plan.objective()) + "</td><td></td></tr>");
        List<Objective> objectives = plan.model().objectives();
        for (int rank = 1; rank < objectives.size(); rank++) {
            String names = String.join(", ", objectives.get(rank).parts().keySet());
            html.append(row(
                    "Objective " + (rank + 1) + (names.isEmpty() ? "" : ": " + names),
                    plan.objectives().get(rank),
                    0));
        }
        return html.append("</table></div>").toString();
    }

    private static void addFamilies(Solution plan, Map<String, Double> parts) {
        Expression objective = plan.model().objectives().get(0).expression();
        List<Term> terms = objective.terms();
        Map<String, Double> families = new LinkedHashMap<>();
        for (Family family : Family.of(terms, term -> term.variable().name())) {
            double sum = Arrays.stream(family.members.toIntArray())
                    .mapToDouble(k ->
                            terms.get(k).coefficient() * plan.value(terms.get(k).variable()))
                    .sum();
            families.merge(family.name, sum, Double::sum);
        }
        families.entrySet().stream()
                .sorted(Comparator.comparingDouble(part -> -Math.abs(part.getValue())))
                .forEachOrdered(part ->
                        parts.merge(parts.size() < MOST_PARTS ? part.getKey() : "other", part.getValue(), Double::sum));
        if (plan.model().objectives().get(0).isQuadratic()) {
            parts.merge(
                    "quadratic terms",
                    plan.value(plan.model().objectives().get(0).quadratic()),
                    Double::sum);
        }
        if (objective.constant() != 0) {
            parts.merge("constant", objective.constant(), Double::sum);
        }
    }

    private static String row(String name, double value, double share) {
        return "<tr><th>" + Display.markup(name) + "</th><td>" + Display.total(value)
                + "</td><td class='share'><div style='width:" + Math.round(100 * share) + "%'></div></td></tr>\n";
    }
}
