package dev.afp.io;

import dev.afp.model.Constraint;
import dev.afp.model.Model;
import dev.afp.model.Sense;
import dev.afp.model.Variable;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;

/** Small files, and a model's content as text to compare. */
final class Samples {
    static final String MPS = """
            NAME          bakery
            OBJSENSE
                MAX
            ROWS
             N  profit
             L  oven
             G  orders
             E  dough
            COLUMNS
                MARKER    'MARKER'                 'INTORG'
                café      profit               3   oven                 2
                café      orders               1
                MARKER    'MARKER'                 'INTEND'
                rolls     profit             1.5   oven                 1
                rolls     dough               -1
            RHS
                rhs       oven                40   orders               2
                rhs       profit              -7   dough               -9
            RANGES
                range     dough                4
            BOUNDS
             UP bound     café                12
             MI bound     rolls
            ENDATA
            """;

    static final String LP = """
            \\ Problem name: bakery
            Maximize
             profit: 3 café + 1.5 rolls + 7
            Subject To
             oven: 2 café + rolls <= 40
             orders: café >= 2
             dough: -9 <= - rolls <= -5
            Bounds
             café <= 12
             rolls free
            Generals
             café
            End
            """;

    static final String CONTENT = """
            max 3 café 1.5 rolls + 7
            oven: -inf <= 2 café 1 rolls <= 40
            orders: 2 <= 1 café <= inf
            dough: -9 <= -1 rolls <= -5
            integer café [0, 12]
            rolls [-inf, inf]
            """;

    private Samples() {}

    static Model read(String text, Consumer<String> warnings) throws IOException {
        return ModelFiles.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "plan", warnings);
    }

    static Model read(byte[] bytes) throws IOException {
        return ModelFiles.read(new ByteArrayInputStream(bytes), "plan", warning -> {});
    }

    static Model read(String text) throws IOException {
        return read(text, warning -> {});
    }

    static byte[] gzipped(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    static String content(Model model) {
        StringBuilder text = new StringBuilder(model.sense() == Sense.MAXIMIZE ? "max" : "min");
        model.variables().forEach(x -> text.append(" " + number(model.cost(x)) + " " + x.name()));
        text.append(" + " + number(model.objectiveConstant()) + "\n");
        for (Constraint row : model.constraints()) {
            text.append(row.name() + ": "
                    + row.indicator().map(on -> on + " -> ").orElse("") + number(row.lower()) + " <=");
            model.terms(row)
                    .forEach(term -> text.append(" " + number(term.coefficient()) + " "
                            + term.variable().name()));
            text.append(" <= " + number(row.upper()) + "\n");
        }
        for (Variable x : model.variables()) {
            text.append((x.isInteger() ? "integer " : "") + x.name() + " [" + number(x.lower()) + ", "
                    + number(x.upper()) + (x.isSemiContinuous() ? "] or 0\n" : "]\n"));
        }
        model.orderedSets().forEach(set -> text.append(set + ": S" + set.type() + " " + set.members() + "\n"));
        return text.toString();
    }

    private static String number(double value) {
        return Double.toString(value + 0.0).replaceFirst("\\.0$", "").replace("Infinity", "inf");
    }
}
