package dev.afp.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.afp.model.Model;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingsTest {
    private static final Pattern KEYWORD = Pattern.compile(
            "NAME|OBJSENSE|MAX|ROWS|COLUMNS|RHS|RANGES|BOUNDS|ENDATA|'\\w+'| (UP|MI|N|L|G|E) |Maximize|Subject To|Bounds|Generals|End|free");

    static Stream<String> samples() {
        return Stream.of(Samples.MPS, Samples.LP);
    }

    private static void assertSample(byte[] bytes) throws IOException {
        assertThat(Samples.content(Samples.read(bytes))).isEqualTo(Samples.CONTENT);
    }

    @ParameterizedTest
    @MethodSource("samples")
    void encodingsAndLineEndsChangeNothing(String sample) throws IOException {
        for (String end : List.of("\n", "\r\n", "\r", " \n\n")) {
            String text = sample.strip().replace("\n", end);
            for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
                assertSample(("\uFEFF" + text).getBytes(charset));
            }
            assertSample(text.getBytes(StandardCharsets.UTF_8));
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void anotherEncodingIsRefusedUntilItIsNamed(String sample) throws IOException {
        for (String name : List.of("windows-1252", "UTF-16LE", "UTF-16BE")) {
            byte[] bytes = sample.getBytes(name);
            assertThatThrownBy(() -> Samples.read(bytes))
                    .hasMessageContainingAll("plan, line ", "not in UTF-8", "--encoding");
            Model model =
                    ModelFiles.read(new ByteArrayInputStream(bytes), Charset.forName(name), "plan", warning -> {});
            assertThat(Samples.content(model)).isEqualTo(Samples.CONTENT);
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void strayBytesInCommentsDoNoHarm(String sample) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        for (String line : sample.split("\n", -1)) {
            file.write((sample.equals(Samples.MPS) ? "* für Köln\n" : "\\ für Köln\n").getBytes("windows-1252"));
            file.write((line + "\n").getBytes(StandardCharsets.UTF_8));
        }
        assertSample(file.toByteArray());
    }

    /** Opened by its path, a pipe throws when it is asked how much it holds. */
    @Test
    void gzipInSeveralMembersIsReadFromAPipe() throws IOException {
        byte[] plain = Samples.LP.getBytes(StandardCharsets.UTF_8);
        InputStream pipe =
                new SequenceInputStream(
                        new ByteArrayInputStream(Samples.gzipped(Arrays.copyOf(plain, 40))),
                        new ByteArrayInputStream(Samples.gzipped(Arrays.copyOfRange(plain, 40, plain.length)))) {
                    @Override
                    public int available() throws IOException {
                        throw new IOException("Illegal seek");
                    }
                };
        assertThat(Samples.content(ModelFiles.read(pipe, "plan", warning -> {})))
                .isEqualTo(Samples.CONTENT);
    }

    @ParameterizedTest
    @MethodSource("samples")
    void keywordCaseAndTabsChangeNothing(String sample) throws IOException {
        for (UnaryOperator<String> change : List.<UnaryOperator<String>>of(String::toLowerCase, String::toUpperCase)) {
            assertSample(KEYWORD.matcher(sample)
                    .replaceAll(word -> change.apply(word.group()))
                    .getBytes(StandardCharsets.UTF_8));
        }
        assertSample(sample.replaceAll(" +", "\t").getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @MethodSource("samples")
    void gzipAndZipAreKnownByContent(String sample) throws IOException {
        byte[] plain = sample.getBytes(StandardCharsets.UTF_8);
        assertSample(Samples.gzipped(plain));
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(archive)) {
            zip.putNextEntry(new ZipEntry("folder/plan"));
            zip.write(plain);
        }
        assertSample(archive.toByteArray());
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aFileThatIsCutShortIsNeverRead(String sample) throws IOException {
        byte[] plain = sample.strip().getBytes(StandardCharsets.UTF_8);
        for (byte[] whole : List.of(plain, Samples.gzipped(plain))) {
            for (int length = 0; length < whole.length; length++) {
                byte[] part = Arrays.copyOf(whole, length);
                assertThatThrownBy(() -> Samples.read(part))
                        .as("%d bytes", length)
                        .isInstanceOf(FormatException.class);
            }
        }
    }

    @Test
    void otherPackingsAreRefusedWithTheirCommand() {
        assertThatThrownBy(() -> Samples.read("BZh91AY&SY")).hasMessageContaining("bunzip2");
        assertThatThrownBy(() -> Samples.read(new byte[] {(byte) 0xfd, '7', 'z', 'X', 'Z', 0}))
                .hasMessageContaining("unxz");
    }

    @Test
    void anEndlessLineIsRefused() {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return 'x';
            }
        };
        assertThatThrownBy(() -> ModelFiles.read(endless, "plan", warning -> {}))
                .hasMessageContaining("line 1")
                .hasMessageContaining("32 MiB");
    }

    @ParameterizedTest
    @MethodSource("samples")
    void anOverlongNameIsRefused(String sample) {
        assertThatThrownBy(() -> Samples.read(sample.replace("rolls", "r".repeat(5000))))
                .hasMessageContaining("4096");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r", "   \t\r\n", "* remark\n", "\\ remark\n"})
    void endlessFillerIsRefused(String line) {
        InputStream endless = new InputStream() {
            private long position;

            @Override
            public int read() {
                return line.charAt((int) (position++ % line.length()));
            }
        };
        assertThatThrownBy(() -> ModelFiles.read(endless, "plan", warning -> {}))
                .hasMessageContaining("nothing but blank lines");
    }

    @Test
    void anAccentIsTheSameHoweverItIsComposed() throws IOException {
        String decomposed = "cafe\u0301";
        assertSample(Samples.LP.replace("café <= 12", decomposed + " <= 12").getBytes(StandardCharsets.UTF_8));
        Model model = Samples.read(Samples.LP.replaceFirst("café", decomposed));
        assertThat(Samples.content(model)).isEqualTo(Samples.CONTENT.replace("café", decomposed));
        InputStream start = new ByteArrayInputStream("café 7\n".getBytes(StandardCharsets.UTF_8));
        assertThat(SolutionFiles.readValues(start, "start", model))
                .containsExactly(Map.entry(model.variables().get(0), 7.0));
    }
}
