package dev.afp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

class PlainArgumentsTest {
    private final Console console = new Console(
            InputStream.nullInputStream(),
            new PrintWriter(Writer.nullWriter()),
            new PrintWriter(Writer.nullWriter()),
            false);

    @Test
    void everyOptionWithOneValueReadsAsInPicocli() {
        for (OptionSpec option :
                new CommandLine(new SolveCommand(console)).getCommandSpec().options()) {
            List<String> arguments = List.of("first.mps", option.longestName(), "7", "last.mps");
            SolveCommand plain = PlainArguments.parse(arguments, console);
            boolean isList = option.isMultiValue() && !option.longestName().equals("--disable");
            if (isList || option.usageHelp() || option.versionHelp()) {
                assertThat(plain).as(option.longestName()).isNull();
            } else {
                SolveCommand full =
                        CommandLine.populateCommand(new SolveCommand(console), arguments.toArray(String[]::new));
                assertThat(plain)
                        .as(option.longestName())
                        .usingRecursiveComparison()
                        .ignoringFields("console")
                        .isEqualTo(full);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--quiet",
                "a --seed",
                "a --seed x",
                "a --gap --json",
                "a --console 1",
                "a --files 1",
                "a --seed=1",
                "a --disable lns,cuts",
                "-"
            })
    void anythingElseIsLeftToPicocli(String line) {
        assertThat(PlainArguments.parse(List.of(line.split(" ")), console)).isNull();
    }
}
