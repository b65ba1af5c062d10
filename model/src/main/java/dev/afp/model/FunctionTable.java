package dev.afp.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;

/** The results of the functions that a model uses, each after those that it depends on. */
final class FunctionTable {
    private final List<Variable> results = new ArrayList<>();
    private final Map<Variable, Integer> places = new HashMap<>();

    FunctionTable copy() {
        FunctionTable copy = new FunctionTable();
        copy.results.addAll(results);
        copy.places.putAll(places);
        return copy;
    }

    int size() {
        return results.size();
    }

    Variable get(int place) {
        return results.get(place);
    }

    /** The place of a result, or -1. */
    int find(Variable result) {
        return places.getOrDefault(result, -1);
    }

    /**
     * Enters a result if it is new, and returns its place. {@code check} sees the ordinary variables that it depends on.
     * There is no recursion, as a running maximum nests as deep as it is long.
     */
    int enter(Variable result, Consumer<Variable> check) {
        Deque<Variable> waiting = new ArrayDeque<>(List.of(result));
        while (!waiting.isEmpty()) {
            Variable next = waiting.element();
            if (places.containsKey(next)) {
                waiting.pop();
            } else if (!pushArguments(next, waiting, check)) {
                places.put(next, results.size());
                results.add(next);
            }
        }
        return find(result);
    }

    private boolean pushArguments(Variable result, Deque<Variable> waiting, Consumer<Variable> check) {
        int before = waiting.size();
        for (TermList argument : result.definition().arguments()) {
            for (Variable variable : argument.variables) {
                if (!variable.isFunction()) {
                    check.accept(variable);
                } else if (!places.containsKey(variable)) {
                    waiting.push(variable);
                }
            }
        }
        return waiting.size() > before;
    }

    /** An edit of bounds may have made a condition more than binary. */
    void requireBinaryConditions(Columns columns) {
        for (Variable result : results) {
            for (TermList condition : result.definition().conditions()) {
                Variable binary = Literal.of(condition, result.name()).variable();
                Literal.of(columns.get(columns.find(binary)), result.name());
            }
        }
    }

    /** Writes the value of each result from {@code first} on; {@code plain} gives those of the ordinary variables. */
    void evaluate(ToDoubleFunction<Variable> plain, double[] values, int first) {
        ToDoubleFunction<Variable> point =
                variable -> variable.isFunction() ? values[first + find(variable)] : plain.applyAsDouble(variable);
        for (int place = 0; place < results.size(); place++) {
            values[first + place] = results.get(place).definition().valueAt(point);
        }
    }
}
