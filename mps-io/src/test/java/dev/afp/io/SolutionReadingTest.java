package dev.afp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.afp.model.Model;
import dev.afp.model.Solution;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolutionReadingTest {
    static final String MIPLIB = "=obj= 35.5\ncafé 7\nrolls 5\n";
    static final String GUROBI = "# Objective value = 35.5\ncafé 7\nrolls 5.0000000000000000e+00\n";
    static final String SCIP =
            "solution status: optimal solution found\nobjective value:   35.5\ncafé    7 \t(obj:3)\nrolls   5 \t(obj:1.5)\n";
    static final String CBC =
            "Optimal - objective value 35.50000000\n 0 oven 19 0\n 1 orders 7 0\n 0 café 7 -3\n** 1 rolls 5 0\n";
    static final String HIGHS =
            "Model status\nOptimal\n\n# Primal solution values\nFeasible\nObjective 35.5\n# Columns 2\ncafé 7\nrolls 5\n# Rows 1\noven 19\n";

    @TempDir
    Path folder;

    private Solution read(String text) throws IOException {
        return SolutionFiles.read(Files.writeString(folder.resolve("plan.sol"), text), Samples.read(Samples.LP));
    }

    @ParameterizedTest
    @ValueSource(strings = {MIPLIB, GUROBI, SCIP, CBC, HIGHS})
    void eachSolversFormIsRead(String text) throws IOException {
        assertThat(read(text).values()).containsExactly(7, 5);
    }

    @ParameterizedTest
    @CsvSource({"Rolls 1, did you mean 'rolls'?", "rolls one, 'one'", "rolls, its value", "=infeas=, no solution"})
    void aFaultNamesItsLineAndCause(String line, String cause) {
        assertThatThrownBy(() -> read("=obj= 1\n" + line + "\n"))
                .hasMessageContaining("plan.sol, line 2")
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\uFEFFname,value\n\"café\",7\n\"rolls\",5.5\n",
                "café,7\nrolls, 5.5\n",
                "sep=;\nOur plan;\n;\nProdukt;Menge\ncafé;7\nrolls;5,5\n;\n",
                "Variable\tValue\ncafé\t7\nrolls\t5.5\t\n",
                "value,name\n7,café\n5.5,rolls\n",
                "name value\ncafé 7\nrolls 5.5\n",
                "kind,name,value,dual\nrow,\"oven\",19.5,0\ncolumn,\"café\",7,3\ncolumn,\"rolls\",5.5,0\n"
            })
    void soIsATableOfNamesAndValues(String text) throws IOException {
        assertThat(read(text).values()).containsExactly(7, 5.5);
    }

    @ParameterizedTest
    @ValueSource(strings = {"café;7\nrolls;1,234\n", "café,7\nrolls,5,5\n", "name,value\nrolls,5,5\n"})
    void aCommaThatMayMeanTwoThingsIsRefused(String text) {
        assertThatThrownBy(() -> read(text)).hasMessageContainingAll("line 2", "comma");
    }

    @ParameterizedTest
    @ValueSource(strings = {MIPLIB, GUROBI, SCIP})
    void aFileThatIsCutShortDoesNotGiveItsObjective(String text) {
        for (String next : List.of("café", "rolls")) {
            assertThatThrownBy(() -> read(text.substring(0, text.indexOf(next))))
                    .hasMessageContaining("do not give the stated objective 35.5");
        }
    }

    @Test
    void aStartForCbcHasAnIndexBeforeEachName() throws IOException {
        assertThat(read("0 café 7\n1 rolls 5.0\n").values()).containsExactly(7, 5);
    }

    @Test
    void theHelpersThatTheFirstReleaseListedArePassedOver() throws IOException {
        Model model = Samples.read("min\n x + y + x_on\nst\nbounds\n 2 <= x <= 9\nsemi\n x\nsos\n S1:: x:1 y:2\nend\n");
        Path file = Files.writeString(folder.resolve("old.sol"), "=obj= 7\nx 2\nx_on 5\nx_on_3 1\nsos1_1 1\n");
        assertThat(SolutionFiles.read(file, model).values()).containsExactly(2, 0, 5);
        for (String stranger : List.of("y_on", "sos2_1")) {
            Files.writeString(file, stranger + " 1\n");
            assertThatThrownBy(() -> SolutionFiles.read(file, model))
                    .hasMessageContaining("unknown variable '" + stranger);
        }
    }
}
