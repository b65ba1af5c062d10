package dev.afp.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.model.Model;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

/** Damaged files give a model or our own error. Each try reads {@link #BATCH} of them. */
class FuzzTest {
    private static final int BATCH = 20;
    private static final String[] PIECES =
            ("\n~\r~ ~\t~-~+~1e999~-1e30~0~NaN~inf~-inf~1e-320~$~*~\\~:~::~<=~>=~=~->~[~^~;~'MARKER'~\u0000~\uFEFF~\u00a0~\u2028"
                            + "~\nSOS\n S1 SOS s 1\n café 1\n rolls:2\n~\nINDICATORS\n IF oven café 1\n~\n SC bound café 5\n~\n BV bound café\n~\nRANGES\n~\nOBJNAME\n~\nUSERCUTS\n L cut\n"
                            + "~\nsos\n s: S2:: café:1 rolls:2\n~\nsemi-continuous\n café\n~\nbinaries\n~ café = 1 -> ~#max~free~\nBounds\n~12345678901234567890123456789012345.5e-9")
                    .split("~", -1);

    private interface Parser {
        void parse(byte[] bytes) throws IOException;
    }

    @Property(seed = "1")
    void mps(@ForAll Random random) throws IOException {
        fuzz(Samples.MPS, Samples::read, random);
    }

    @Property(seed = "2")
    void lp(@ForAll Random random) throws IOException {
        fuzz(Samples.LP, Samples::read, random);
    }

    @Property(seed = "3")
    void solutions(@ForAll Random random) throws IOException {
        Model model = Samples.read(Samples.LP);
        List<String> forms = List.of(
                SolutionReadingTest.MIPLIB,
                SolutionReadingTest.SCIP,
                SolutionReadingTest.CBC,
                SolutionReadingTest.HIGHS);
        fuzz(
                forms.get(random.nextInt(forms.size())),
                bytes -> SolutionFiles.readValues(new ByteArrayInputStream(bytes), "plan", model),
                random);
    }

    private static void fuzz(String sample, Parser parser, Random random) throws IOException {
        for (int k = 0; k < BATCH; k++) {
            byte[] bytes = damaged(sample, random);
            boolean read = true;
            try {
                parser.parse(bytes);
            } catch (FormatException refusal) {
                assertThat(refusal.getMessage())
                        .startsWith("plan")
                        .hasLineCount(1)
                        .hasSizeLessThan(700);
                read = false;
            }
            Statistics.label("read").collect(read);
        }
        Statistics.label("read").coverage(seen -> seen.check(true).percentage(share -> share > 2));
    }

    private static byte[] damaged(String sample, Random random) throws IOException {
        StringBuilder text = new StringBuilder(sample);
        for (int edits = 1 + random.nextInt(4); edits > 0 && !text.isEmpty(); edits--) {
            int at = random.nextInt(text.length());
            at = random.nextBoolean() ? at : Math.max(0, text.indexOf(random.nextBoolean() ? "\n" : " ", at));
            int from = random.nextInt(text.length());
            switch (random.nextInt(4)) {
                case 0 -> text.delete(at, at + random.nextInt(20));
                case 1 -> text.insert(at, text.substring(from, Math.min(text.length(), from + random.nextInt(60))));
                default ->
                    text.replace(at, at + random.nextInt(2) * random.nextInt(6), PIECES[random.nextInt(PIECES.length)]);
            }
        }
        byte[] bytes =
                text.toString().getBytes(random.nextInt(20) == 0 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        bytes = random.nextInt(20) == 0 ? Samples.gzipped(bytes) : bytes;
        if (random.nextInt(6) == 0 && bytes.length > 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        }
        return bytes;
    }
}
