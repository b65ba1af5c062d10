package dev.afp.io;

import dev.afp.io.draft.OutputNames;
import dev.afp.io.lp.LpWriter;
import dev.afp.io.mps.MpsWriter;
import dev.afp.model.Model;
import dev.afp.model.Variable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Finds a variable across the renaming of a writer, so that a model and its written copy read each other's solutions. */
final class Renaming {
    private static final List<UnaryOperator<String>> FORMATS = List.of(MpsWriter::carried, LpWriter::carried);

    private final Model model;
    private final Map<String, Set<Variable>> byWrittenName = new HashMap<>();

    /** Names that two variables were both given, so that it cannot be told which one kept it. */
    private final Set<String> contested = new HashSet<>();

    Renaming(Model model) {
        this.model = model;
        List<String> names = model.variables().stream().map(Variable::name).toList();
        for (UnaryOperator<String> format : FORMATS) {
            OutputNames written = new OutputNames(names, format, "column", warning -> {});
            for (Variable variable : model.variables()) {
                byWrittenName
                        .computeIfAbsent(written.get(variable.index()), name -> new HashSet<>())
                        .add(variable);
            }
        }
        names.stream()
                .filter(name -> name.indexOf(OutputNames.CLASH) > 0)
                .forEach(name -> contested.add(name.substring(0, name.lastIndexOf(OutputNames.CLASH))));
    }

    /** The one variable that a writer gives this name, or to which a writer gave the name that it has in place of this. */
    Optional<Variable> find(String name) {
        Set<Variable> found = new HashSet<>(byWrittenName.getOrDefault(name, Set.of()));
        for (UnaryOperator<String> format : found.isEmpty() ? FORMATS : List.<UnaryOperator<String>>of()) {
            String carried = format.apply(name);
            if (contested.contains(carried)) {
                return Optional.empty();
            }
            model.variable(carried).ifPresent(found::add);
            // Earlier releases replaced fewer characters. What they wrote and what it stood for become the same name
            // today.
            found.addAll(
                    model.variable(carried).isPresent() ? Set.of() : byWrittenName.getOrDefault(carried, Set.of()));
        }
        return found.size() == 1 ? found.stream().findAny() : Optional.empty();
    }
}
