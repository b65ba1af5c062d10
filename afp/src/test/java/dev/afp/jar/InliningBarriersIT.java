package dev.afp.jar;

import static dev.afp.jar.Launch.JAR;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;

/** The build's rewriting of the jar's methods. */
class InliningBarriersIT {
    private static final int LONGEST_INLINED = 325;

    /** The offset of a method's last instruction, as the JDK's disassembler shows it. */
    private static int lastOffset(String type, String method) {
        StringWriter text = new StringWriter();
        PrintWriter writer = new PrintWriter(text, true);
        ToolProvider.findFirst("javap").orElseThrow().run(writer, writer, "-c", "-p", "-cp", JAR.toString(), type);
        String code = text.toString().split(" " + method + "\\(", 2)[1].split("\\R\\R", 2)[0];
        return Pattern.compile("(\\d+): [a-z]")
                .matcher(code)
                .results()
                .mapToInt(instruction -> Integer.parseInt(instruction.group(1)))
                .max()
                .orElseThrow();
    }

    @Test
    void loopsAreTooLongToInlineUnlessTheyAreMarked() {
        assertThat(lastOffset("dev.afp.problem.Problem", "objective")).isGreaterThanOrEqualTo(LONGEST_INLINED);
        assertThat(lastOffset("dev.afp.sparse.SparseMatrix", "dot")).isLessThan(100);
        assertThat(lastOffset("dev.afp.sparse.Budget", "charge")).isLessThan(100);
    }

    /** Initialising a class verifies it. The jar leaves out parts of the libraries that their other classes mention. */
    @Test
    void everyClassPassesTheVerifier() throws IOException, ClassNotFoundException {
        try (ZipFile jar = new ZipFile(JAR.toFile());
                URLClassLoader loader =
                        new URLClassLoader(new URL[] {JAR.toUri().toURL()}, null)) {
            List<String> names = jar.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.matches("dev/afp/(?!shaded/fastutil)[^-]*\\.class"))
                    .map(name -> name.replace(".class", "").replace('/', '.'))
                    .toList();
            assertThat(names).hasSizeGreaterThan(500);
            for (String name : names) {
                assertThat(Class.forName(name, true, loader).getClassLoader()).isSameAs(loader);
            }
        }
    }
}
