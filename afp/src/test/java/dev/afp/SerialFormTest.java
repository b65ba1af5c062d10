package dev.afp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.afp.model.Model;
import dev.afp.model.Solution;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectOutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SerialFormTest {
    private static Result sample() {
        return Solver.solve(
                new RichMip(new Random(12), 2).model, Options.defaults().withSolutions(2));
    }

    /** The file was written by the first release with this form, and is never written again. */
    @Test
    void theFirstVersionIsStillRead() throws Exception {
        List<?> read = (List<?>)
                Serial.read(getClass().getResourceAsStream("version-1.ser").readAllBytes());
        Result result = (Result) read.get(0);
        assertThat(read.get(1))
                .hasToString("AUTO, time limit 5.0 s, gap 0.0, seed -3, 1 thread(s), with a start, 2 solutions");
        assertThat(result.solution().orElseThrow().costByPart()).isEqualTo(Map.of("fuel", 6.0, "missed need", 5.0));
        assertThat(((Solution) read.get(2)).model()).isSameAs(result.model());
        assertThat(Solver.solve(result.model(), (Options) read.get(1)).solutions())
                .extracting(Solution::objectives)
                .isEqualTo(result.solutions().stream().map(Solution::objectives).toList());
    }

    /** That release wrote these too: a point that only its check accepted, an LP's optimum, and a relaxation's. */
    @Test
    void itsResultsKeepTheirPointsAndPrices() throws Exception {
        List<?> read = (List<?>) Serial.read(
                getClass().getResourceAsStream("version-1-results.ser").readAllBytes());
        List<Result> results = read.stream().map(Result.class::cast).toList();
        assertThat(results)
                .extracting(result -> result.objective().orElseThrow())
                .containsExactly(0.0, 12.0, 3.5);
        assertThat(results).extracting(Result::isRelaxation).containsExactly(false, false, true);
        Result linear = results.get(1);
        assertThat(linear.prices()
                        .orElseThrow()
                        .dual(linear.model().constraints().get(0)))
                .isEqualTo(1.5);
        assertThat(Serial.copy(results.get(0)).objective()).hasValue(0);
    }

    @Test
    void itTakesAFewBytesForEachNonzero() throws IOException {
        Model model = SmallMips.hardKnapsack(5000);
        assertThat(Serial.bytes(model).length).isLessThan(5 * model.nonzeroCount());
    }

    @Test
    void aChangedByteIsNoticed() throws IOException {
        byte[] bytes = Serial.bytes(sample().model());
        bytes[bytes.length - 20] ^= 1;
        assertThatThrownBy(() -> Serial.read(bytes))
                .isInstanceOf(InvalidObjectException.class)
                .hasMessageContaining("checksum");
    }

    /** With the checksum mended, the damage reaches the readers. */
    @Property(seed = "1", tries = 3000)
    void aForgedFormIsRefusedOrValid(@ForAll Random random) throws Exception {
        Model model = new RichMip(random, 2).model;
        byte[] bytes = Serial.bytes(model);
        int end = bytes.length - 1 - Integer.BYTES;
        int start = IntStream.range(4, end)
                .filter(at -> at > 4
                        && bytes[at - 5] == ObjectOutputStream.TC_NULL
                        && ByteBuffer.wrap(bytes).getInt(at - 4) == end + 4 - at)
                .findFirst()
                .orElseThrow();
        bytes[random.nextInt(start, end)] = (byte) (random.nextBoolean() ? random.nextInt(8) : random.nextInt());
        CRC32 sum = new CRC32();
        sum.update(bytes, start, end - start);
        ByteBuffer.wrap(bytes).putInt(end, (int) sum.getValue());
        Model read;
        try {
            read = (Model) Serial.read(bytes);
        } catch (InvalidObjectException refused) {
            assertThat(refused).hasMessageNotContaining("checksum");
            return;
        }
        assertThat(Serial.bytes(Serial.copy(read))).isEqualTo(Serial.bytes(read));
    }
}
