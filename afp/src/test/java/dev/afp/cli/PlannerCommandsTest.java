package dev.afp.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.afp.io.ModelFiles;
import dev.afp.model.Functions;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variables3;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlannerCommandsTest {
    @TempDir
    Path folder;

    private final Terminal terminal = new Terminal();

    private JsonObject json() {
        return JsonParser.parseString(terminal.out).getAsJsonObject();
    }

    /** Most of the ward is away on two days, which leaves a shift on each short by 3 and by 1. */
    private void writeShortRoster() throws IOException {
        List<Integer> nurses = IntStream.range(0, 30).boxed().toList();
        List<Integer> days = IntStream.range(0, 28).boxed().toList();
        List<String> shifts = List.of("early", "late", "night");
        ModelBuilder builder = Model.builder();
        Variables3<Integer, Integer, String> works = builder.binaries("works").over(nurses, days, shifts);
        for (int nurse : nurses) {
            builder.constraint("most_shifts", nurse).sum(works.slice(nurse)).between(12, 20);
            for (int day : days) {
                builder.constraint("one_shift", nurse, day).atMostOne(works.slice(nurse, day));
                if (day > 0) {
                    builder.constraint("rest", nurse, day)
                            .implication(
                                    works.get(nurse, day - 1, "night"), Functions.not(works.get(nurse, day, "early")));
                }
                if (nurse < 8 && (day == 9 || day == 17)) {
                    builder.fix(works.slice(nurse, day), 0);
                }
            }
        }
        for (int day : days) {
            for (String shift : shifts) {
                int demand = day == 9 && shift.equals("night") ? 13 : day == 17 && shift.equals("early") ? 11 : 6;
                builder.constraint("cover", day, shift)
                        .sum(works.sliceSecond(day).sliceSecond(shift))
                        .atLeast(demand);
            }
        }
        builder.minimize().add(works.sum((nurse, day, shift) -> 20 + nurse % 7));
        ModelFiles.write(builder.build(), folder.resolve("short.mps"));
    }

    @Test
    void aShortRosterIsExplainedOnOneScreenAndItsRepairNamesTheShifts() throws IOException {
        writeShortRoster();
        assertThat(terminal.run("solve @short.mps --repair --quiet --threads 1 --report @short.html", folder, ""))
                .isEqualTo(3);
        assertThat(terminal.out.lines()).hasSizeLessThanOrEqualTo(24);
        assertThat(terminal.out)
                .contains(
                        "rows one_shift[*,",
                        "total of 4",
                        "row cover[9,night]: 3 short of 13",
                        "row cover[17,early]: 1 short of 11");
        assertThat(folder.resolve("short.html")).content().contains("3 short of 13");
        terminal.run("solve @short.mps --repair --json --quiet --threads 1", folder, "");
        assertThat(json().get("status").getAsString()).isEqualTo("infeasible");
        assertThat(json().get("repair"))
                .isEqualTo(
                        JsonParser.parseString(
                                "{total: 4, proved: true, rows: [{name: 'cover[9,night]', amount: 3, side: lower}, {name: 'cover[17,early]', amount: 1, side: lower}]}"));
    }

    @Test
    void aConflictShowsSixTermsOfARow() {
        String model = "min\n a\nst\n need: a + b + c + d + e + f + g >= 8\nbin\n a b c d e f g\nend\n";
        assertThat(terminal.run("solve - --json --quiet", folder, model)).isEqualTo(3);
        assertThat(terminal.out).contains("row need: a + b + c + d + e + f + ... >= 8");
    }

    @Test
    void furtherSolutionsGetNumberedFilesAndAMixedModelGetsDuals() throws IOException {
        String plan = "max\n 3 flow - 25 open\nst\n capacity: flow - 40 open <= 0\nbin\n open\nend\n";
        assertThat(terminal.run(
                        "solve - --solutions 3 --solution @best.sol --duals @duals.csv --repair --json", folder, plan))
                .isZero();
        assertThat(json().get("solutions")).isEqualTo(JsonParser.parseString("[{objective: 95}, {objective: 0}]"));
        assertThat(json().get("repair").isJsonNull()).isTrue();
        assertThat(folder.resolve("best.2.sol")).hasContent("=obj= 0");
        assertThat(folder.resolve("best.3.sol")).doesNotExist();
        assertThat(folder.resolve("duals.csv")).content().contains("row,\"capacity\",0,3", "column,\"open\",1,95");
        assertThat(terminal.err).contains("Ctrl-C");
    }
}
