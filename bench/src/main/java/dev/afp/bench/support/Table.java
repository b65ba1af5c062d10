package dev.afp.bench.support;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A Markdown table. */
public final class Table {
    private final List<String> lines = new ArrayList<>();

    public Table(List<String> header) {
        add(header);
        lines.add("|" + "---|".repeat(header.size()));
    }

    public Table(String... header) {
        this(List.of(header));
    }

    /** Adds a row, and returns its text. A double gets three significant digits. */
    public String add(List<?> cells) {
        String line = cells.stream()
                .map(cell -> cell instanceof Double value ? brief(value) : cell.toString())
                .collect(Collectors.joining(" | ", "| ", " |"));
        lines.add(line);
        return line;
    }

    /** Adds a row, and shows it on standard error as a sign of progress. */
    public void show(Object... cells) {
        System.err.println(add(List.of(cells)));
    }

    public static String brief(double value) {
        if (!Double.isFinite(value)) {
            return "-";
        }
        int digits = Math.abs(value) >= 1000 ? (int) Math.log10(Math.abs(value)) + 1 : 3;
        return BigDecimal.valueOf(value)
                .round(new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** The lines of a tab-separated file, each by the names in its first line. */
    public static List<Map<String, String>> readTsv(Path file) throws IOException {
        List<String> text = Files.readAllLines(file);
        String[] names = text.get(0).split("\t", -1);
        List<Map<String, String>> rows = new ArrayList<>();
        for (String line : text.subList(1, text.size())) {
            String[] cells = line.split("\t", -1);
            Map<String, String> row = new HashMap<>();
            for (int k = 0; k < Math.min(names.length, cells.length); k++) {
                row.put(names[k], cells[k]);
            }
            rows.add(row);
        }
        return rows;
    }

    @Override
    public String toString() {
        return String.join("\n", lines) + "\n";
    }
}
