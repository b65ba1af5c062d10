package dev.afp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.afp.io.text.OutputFile;
import dev.afp.model.Constraint;
import dev.afp.model.ConstraintBuilder;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.ObjectiveBuilder;
import dev.afp.model.Variable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WritingTest {
    private static final List<String> AWKWARD_NAMES = List.of(
            "a b", "1st", "end", "free", "e1", "x+y", "$a", "*", "inf", "MARKER", "RHS", "obj", "ü:1", "st", "S1",
            "SOS", "bins", "subject", "model", "cuts", "IF", "1");

    private Path folder;

    @BeforeProperty
    void createFolder() throws IOException {
        folder = Files.createTempDirectory("writing");
    }

    @AfterProperty
    void deleteFolder() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
    }

    private static double number(Random random) {
        return random.nextBoolean()
                ? random.nextInt(-3, 4)
                : random.nextGaussian() * Math.pow(10, random.nextInt(-12, 12));
    }

    private static double[] interval(Random random) {
        double[] ends = {number(random), number(random)};
        Arrays.sort(ends);
        return new double[] {
            random.nextInt(3) == 0 ? Double.NEGATIVE_INFINITY : ends[0],
            random.nextInt(3) == 0 ? Double.POSITIVE_INFINITY : ends[1]
        };
    }

    private static Model model(Random random, IntFunction<String> name) {
        ModelBuilder builder = Model.builder();
        ObjectiveBuilder objective =
                (random.nextBoolean() ? builder.minimize() : builder.maximize()).addConstant(number(random));
        List<Variable> variables = new ArrayList<>();
        for (int j = random.nextInt(7); j > 0; j--) {
            double[] bounds = interval(random);
            variables.add(
                    switch (random.nextInt(7)) {
                        case 0 -> builder.semiContinuous(name.apply(j), bounds[0], bounds[1]);
                        case 1 -> builder.semiInteger(name.apply(j), bounds[0], bounds[1]);
                        case 2 -> builder.binary(name.apply(j));
                        case 3, 4 -> builder.integer(name.apply(j), bounds[0], bounds[1]);
                        default -> builder.continuous(name.apply(j), bounds[0], bounds[1]);
                    });
        }
        objective.sum(variables, x -> number(random), x -> x);
        for (int i = random.nextInt(6); i > 0; i--) {
            double[] sides = interval(random);
            ConstraintBuilder row = builder.constraint(name.apply(i + 3))
                    .sum(variables, x -> random.nextBoolean() ? 0 : number(random), x -> x);
            variables.stream()
                    .filter(x -> x.isInteger() && x.lower() == 0 && x.upper() == 1 && random.nextBoolean())
                    .findFirst()
                    .ifPresent(random.nextBoolean() ? row::onlyIf : row::onlyIfNot);
            row.between(sides[0], sides[1]);
        }
        for (int k = random.nextInt(3); k > 0; k--) {
            List<Variable> members = new ArrayList<>(variables);
            Collections.shuffle(members, random);
            members.removeIf(x -> random.nextInt(3) == 0);
            if (random.nextBoolean()) {
                builder.sos1(name.apply(k), members);
            } else {
                builder.sos2(name.apply(k), members);
            }
        }
        return builder.build();
    }

    private Model copy(Model model, Random random) throws IOException {
        Path file = folder.resolve(
                "copy" + List.of(".mps", ".lp", ".mps.gz", ".lp.gz").get(random.nextInt(4)));
        ModelFiles.write(model, file);
        return ModelFiles.read(file);
    }

    @Property(seed = "1", tries = 300)
    void aModelComesBackToTheBit(@ForAll Random random) throws IOException {
        Model model = model(random, k -> "name_" + k);
        assertThat(Samples.content(copy(model, random))).isEqualTo(Samples.content(model));
    }

    @Property(seed = "2", tries = 300)
    void awkwardNamesChangeNothingButNames(@ForAll Random random) throws IOException {
        List<String> names = new ArrayList<>(AWKWARD_NAMES);
        Collections.shuffle(names, random);
        Model model = model(random, names::get);
        assertThat(numbers(copy(model, random))).isEqualTo(numbers(model));
    }

    private static List<Object> numbers(Model model) {
        List<Object> all = new ArrayList<>();
        model.variables()
                .forEach(x ->
                        all.add(List.of(x.lower(), x.upper(), x.isInteger(), x.isSemiContinuous(), model.cost(x))));
        model.orderedSets()
                .forEach(set -> all.add(List.of(
                        set.type(), set.members().stream().map(Variable::index).toList())));
        for (Constraint row : model.constraints()) {
            all.add(List.of(
                    row.lower(),
                    row.upper(),
                    row.indicator().map(on -> List.of(on.variable().index(), on.whenOne()))));
            model.terms(row).forEach(term -> all.add(List.of(term.variable().index(), term.coefficient())));
        }
        return all;
    }

    @Property(seed = "3", tries = 200)
    void aSolutionComesBackToTheBit(@ForAll Random random) throws IOException {
        Model model = model(random, AWKWARD_NAMES::get);
        double[] values =
                model.variables().stream().mapToDouble(x -> number(random)).toArray();
        Path file = folder.resolve("point.sol");
        SolutionFiles.write(model.solution(values), file);
        assertThat(SolutionFiles.read(file, model).values()).containsExactly(values);
    }

    @Test
    void anOldFileSurvivesAFailedWrite(@TempDir Path own) throws IOException {
        Path file = Files.writeString(own.resolve("best.sol"), "old");
        assertThatThrownBy(() -> OutputFile.write(file, out -> {
                    out.write("new".repeat(100_000));
                    throw new IOException("disk full");
                }))
                .hasMessage("disk full");
        assertThat(file).hasContent("old");
        assertThat(own.toFile().list()).containsExactly("best.sol");
    }
}
