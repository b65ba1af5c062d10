package dev.afp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.afp.SmallMips;
import dev.afp.io.ModelFiles;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
    private static final String PLAN =
            "max\n 3 flow - 25 open + 1\nst\n capacity: flow - 40 open <= 0\nbounds\n flow <= 30\nbin\n open\nend\n";

    @TempDir
    Path folder;

    private String out;
    private String err;

    @BeforeEach
    void writeModels() throws IOException {
        Files.writeString(folder.resolve("plan.lp"), PLAN);
        Files.writeString(folder.resolve("infeasible.lp"), PLAN.replace("bounds", " demand: flow >= 35\nbounds"));
        Files.writeString(folder.resolve("empty.lp"), "");
        Files.writeString(folder.resolve("twice.mps"), "ROWS\n N c\nCOLUMNS\n x c 1\n x c 4\nENDATA\n");
        Files.writeString(folder.resolve("broken.lp"), PLAN.replace("- 40", "40"));
        ModelFiles.write(SmallMips.hardKnapsack(40), folder.resolve("hard.mps"));
    }

    /** An argument that starts with @ is a file in the test's folder. Standard input holds the plan. */
    private int run(String arguments) {
        Terminal terminal = new Terminal();
        int code = terminal.run(arguments, folder, PLAN);
        out = terminal.out;
        err = terminal.err;
        return code;
    }

    private JsonObject json() {
        return JsonParser.parseString(out).getAsJsonObject();
    }

    @Test
    void aSolutionIsWrittenAndPassesCheck() {
        assertThat(run("solve @plan.lp --solution @plan.sol")).isZero();
        assertThat(out).containsPattern("Status +optimal").containsPattern("Objective +66");
        assertThat(err).contains("1 rows, 2 columns").contains("found by");
        assertThat(folder.resolve("plan.sol")).hasContent("=obj= 66\nflow 30\nopen 1\n");
        assertThat(run("check @plan.lp @plan.sol --json")).isZero();
        assertThat(json().get("objective").getAsDouble()).isEqualTo(66);
    }

    @Test
    void anEncodingCanBeNamed() throws IOException {
        Files.writeString(folder.resolve("old.lp"), PLAN.replace("flow", "débit"), Charset.forName("windows-1252"));
        assertThat(run("solve @old.lp")).isEqualTo(2);
        assertThat(err).contains("line 2", "--encoding");
        assertThat(run("solve @old.lp --encoding windows-1252 --memory 64m --solution @old.sol"))
                .isZero();
        assertThat(folder.resolve("old.sol")).content(StandardCharsets.UTF_8).contains("débit 30");
    }

    @Test
    void theSolutionAndTheDualsHoldOnePlan() throws IOException {
        Files.writeString(folder.resolve("poor.sol"), "flow 10\nopen 1\n");
        assertThat(
                        run(
                                "solve @plan.lp --start @poor.sol --work-limit 0 --solution @plan.sol --duals @duals.csv --json"))
                .isZero();
        assertThat(json().get("objective").getAsDouble()).isEqualTo(66);
        assertThat(folder.resolve("plan.sol")).hasContent("=obj= 66\nflow 30\nopen 1\n");
        assertThat(folder.resolve("duals.csv")).content().contains("column,\"flow\",30,3");
    }

    @Test
    void everyFileOfAnEarlierRunIsNamed() {
        assertThat(run("solve @hard.mps --work-limit 0.05 --solutions 5 --solution @best.sol"))
                .isZero();
        assertThat(run("solve @hard.mps --work-limit 0.05 --solutions 2 --solution @best.sol"))
                .isZero();
        assertThat(err)
                .containsPattern("earlier run.*best.3.sol.*best.4.sol.*best.5.sol")
                .doesNotContain("best.2.sol");
    }

    @Test
    void cbcsLimitCountsFromTheStartOfTheCommand() throws InterruptedException {
        StringWriter log = new StringWriter();
        Console console = new Console(InputStream.nullInputStream(), new PrintWriter(log), new PrintWriter(log), false);
        Thread.sleep(300);
        Main.run(new String[] {"cbc", folder.resolve("hard.mps").toString(), "sec", "0.3", "solve"}, console);
        assertThat(log.toString()).contains("Stopped on time limit", "Total iterations: 0");
    }

    @Test
    void checkNamesTheViolatedRow() throws IOException {
        Files.writeString(folder.resolve("bad.sol"), "flow 2\n");
        assertThat(run("check @plan.lp @bad.sol --json")).isEqualTo(1);
        assertThat(json().get("feasible").getAsBoolean()).isFalse();
        assertThat(out).contains("capacity");
    }

    @Test
    void jsonHasTheFieldsThatScriptsRelyOn() {
        assertThat(run("solve - --json --quiet")).isZero();
        assertThat(err).isEmpty();
        assertThat(json().keySet())
                .contains(
                        "model",
                        "status",
                        "objective",
                        "bound",
                        "gap",
                        "readSeconds",
                        "solveSeconds",
                        "incumbents",
                        "runs",
                        "successfulRuns",
                        "iterations",
                        "projections",
                        "simplexIterations",
                        "nodes");
        assertThat(json().get("bound").getAsDouble()).isEqualTo(66);
        run("info @plan.lp --json");
        assertThat(json())
                .isEqualTo(
                        JsonParser.parseString(
                                "{name: '', sense: maximize, rows: 1, columns: 2, integers: 1, binaries: 1, nonzeros: 2, quadraticTerms: 0, indicators: 0, orderedSets: 0, semiContinuous: 0}"));
    }

    @Test
    void severalModelsGiveALineEachAndTheHighestCode() {
        assertThat(run("solve @infeasible.lp @missing.lp @plan.lp --json --quiet"))
                .isEqualTo(3);
        assertThat(out.lines()).hasSize(2).first().asString().contains("\"infeasible\"", "demand");
    }

    @Test
    void withoutASolutionTheOldFileStays() throws IOException {
        Path old = Files.writeString(folder.resolve("old.sol"), "old");
        assertThat(run("solve @hard.mps --time-limit 0 --solution @old.sol --json"))
                .isEqualTo(1);
        assertThat(json().get("objective").isJsonNull()).isTrue();
        assertThat(old).hasContent("old");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve @missing.lp                       | missing.lp
            solve @empty.lp                         | empty
            solve @broken.lp                        | broken.lp, line 4
            solve @plan.lp --algorithm magic        | afp-replica
            solve @plan.lp --time-limit -1          | negative
            solve @plan.lp --time-limit 1,5         | comma
            solve @plan.lp --threads 0              | threads
            solve @plan.lp --colour                 | --colour
            solve @plan.lp --solution @no/plan.sol  | cannot write
            solve @plan.lp --solution @plan.lp      | it is the model
            solve @plan.lp --start @empty.lp --duals @empty.lp | it is the start
            convert @plan.lp @plan.lp               | it is the model
            solve @plan.lp --memory 512             | such as 512m
            solve @plan.lp --encoding klingon       | windows-1252
            solve @plan.lp --solutions 0             | at least 1
            convert @plan.lp @plan.txt              | .mps
            check @plan.lp                          | SOLUTION
            cbc @twice.mps branch                   | same name
            dance                                   | dance
            """)
    void badInputGetsOneLineAndCodeTwo(String arguments, String cause) {
        assertThat(run(arguments)).isEqualTo(2);
        assertThat(err).startsWith("error: ").contains(cause).hasLineCount(1);
        assertThat(out).isEmpty();
    }

    @Test
    void aConvertedModelHasTheSameRelaxationAndDuals() {
        assertThat(run("convert @plan.lp @plan.mps.gz")).isZero();
        assertThat(run("solve @plan.mps.gz --relax --duals @duals.csv")).isZero();
        assertThat(folder.resolve("duals.csv"))
                .content()
                .contains("row,\"capacity\",0,0.625", "column,\"flow\",30,2.375");
    }

    @Test
    void theTraceHasARowForEachIteration() throws IOException {
        assertThat(run("solve @hard.mps --algorithm afp --iterations 77 --trace @trace.csv"))
                .isZero();
        List<String> rows = Files.readAllLines(folder.resolve("trace.csv"));
        assertThat(rows)
                .hasSize(78)
                .first()
                .asString()
                .startsWith("run,stage,iteration,alpha,distance,quality,neighbourhood");
    }

    @Test
    void namesStayText() throws IOException {
        String name = "=</script><img/src=\"x\\\">";
        Files.writeString(
                folder.resolve("odd.mps"),
                "NAME " + name + "\nROWS\n N c\nCOLUMNS\n " + name + " c -1\nBOUNDS\n UP b " + name + " 1\nENDATA\n");
        assertThat(run("solve @odd.mps --report @odd.html --duals @odd.csv")).isZero();
        assertThat(folder.resolve("odd.html"))
                .content()
                .contains("&lt;img")
                .doesNotContain("<img")
                .doesNotContainPattern("(src|href)=.?http");
        assertThat(folder.resolve("odd.csv")).content().contains("\"'" + name.replace("\"", "\"\"") + "\"");
        run("info @odd.mps --json");
        assertThat(json().get("name").getAsString()).isEqualTo(name);
    }

    @Test
    void cbcWritesTheFileThatPulpReads() throws IOException {
        assertThat(run("cbc @plan.lp min sec 10 timeMode elapsed branch printingOptions all solution @cbc.sol"))
                .isZero();
        assertThat(Files.readString(folder.resolve("cbc.sol")))
                .isEqualToNormalizingWhitespace(
                        "Optimal - objective value -24 0 capacity -40 0 0 flow 0 3 1 open 1 -25");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--help", "solve --help", "check --help", "info --help", "convert --help", "cbc --help"})
    void helpShowsAnExample(String arguments) {
        assertThat(run(arguments)).isZero();
        assertThat(out).contains("Example");
    }
}
