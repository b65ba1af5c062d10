package dev.afp.jar;

import static dev.afp.jar.Launch.JAR;
import static dev.afp.jar.Launch.JAVA;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Java in the docs runs on the jar alone, and prints what the comments that start with "prints" say. */
class DocsIT {
    private static final Pattern SNIPPET = Pattern.compile("(?s)```java\n(.*?)```");
    private static final Pattern PRINTS = Pattern.compile("// prints (.*)");

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/java-api.md", "docs/modelling.md", "docs/recipes.md", "docs/service.md"})
    void theSnippetsOfAPageFormOneProgram(String page, @TempDir Path folder) throws IOException, InterruptedException {
        String code = SNIPPET.matcher(Files.readString(Path.of("..", page)))
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.joining());
        String imports = Stream.of(
                        "dev.afp",
                        "dev.afp.model",
                        "dev.afp.io",
                        "dev.afp.lp",
                        "dev.afp.html",
                        "dev.afp.log",
                        "java.util",
                        "java.time",
                        "java.nio.file")
                .map(name -> "import " + name + ".*;\n")
                .collect(Collectors.joining());
        Files.writeString(
                folder.resolve("Page.java"),
                imports + "class Page { public static void main(String[] args) throws Exception {\n" + code + "}}");
        List<String> promised =
                PRINTS.matcher(code).results().map(found -> found.group(1)).toList();
        assertThat(promised).isNotEmpty();
        assertThat(Launch.run(folder, JAVA, "-cp", JAR, "Page.java").success().lines())
                .containsSubsequence(promised);
    }
}
