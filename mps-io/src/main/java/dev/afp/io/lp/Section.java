package dev.afp.io.lp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The sections of an LP file, with every spelling of their headers. */
enum Section {
    MINIMIZE("min", "minimize", "minimise", "minimum"),
    MAXIMIZE("max", "maximize", "maximise", "maximum"),
    CONSTRAINTS("st", "s.t.", "st.", "s.t", "subject to", "such that", "subjectto", "lazy constraints"),
    USER_CUTS("user cuts"),
    BOUNDS("bound", "bounds"),
    GENERALS("gen", "general", "generals", "int", "integer", "integers"),
    BINARIES("bin", "binary", "binaries"),
    SEMI_CONTINUOUS("semi", "semis"),
    SOS("sos"),
    UNSUPPORTED("general constraints", "genconstrs", "pwlobj", "pwl"),
    END("end");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> spellings;

    Section(String... spellings) {
        this.spellings = List.of(spellings);
    }

    /** Each spelling, in lower case, with its section. */
    static Map<String, Section> bySpelling() {
        Map<String, Section> sections = new HashMap<>();
        for (Section section : values()) {
            section.spellings.forEach(spelling -> sections.put(spelling, section));
        }
        return sections;
    }
}
