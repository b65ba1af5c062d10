package dev.afp.io.lp;

import java.util.HashMap;
import java.util.Map;

/** The sections of an LP file, with every spelling of their headers. */
enum Section {
    MINIMIZE("min, minimize, minimise, minimum", ""),
    MAXIMIZE("max, maximize, maximise, maximum", ""),
    CONSTRAINTS("st, s.t., st., s.t, subject to, such that, subjectto", "suchthat, subject, such"),
    LAZY_CONSTRAINTS("lazy constraints", "delayed rows"),
    USER_CUTS("user cuts", "model cuts"),
    BOUNDS("bound, bounds", ""),
    GENERALS("gen, general, generals", "gens"),
    INTEGERS("int, integer, integers", "ints"),
    BINARIES("bin, binary, binaries", "bins"),
    SEMI_CONTINUOUS("semi, semis, semi continuous", "semicontinuous, s.c."),
    SEMI_INTEGERS("semi integer, semi integers", "semiinteger, semiintegers, s.i."),
    SOS("sos", ""),
    UNSUPPORTED(
            "general constraints, general constraint, genconstrs, pwlobj, pwl",
            "partial integer, partial integers, p.i., g.c., sos1, sos2"),
    END("end", "");

    private final String reserved;
    private final String unreserved;

    /** The unreserved spellings are those of one vendor. Files of the others may use them as names. */
    Section(String reserved, String unreserved) {
        this.reserved = reserved;
        this.unreserved = unreserved;
    }

    /** Whether the section holds a list of names. */
    boolean isList() {
        return this == GENERALS
                || this == INTEGERS
                || this == BINARIES
                || this == SEMI_CONTINUOUS
                || this == SEMI_INTEGERS;
    }

    /** Each spelling of one kind, in lower case, with its section. */
    static Map<String, Section> bySpelling(boolean isReserved) {
        Map<String, Section> sections = new HashMap<>();
        for (Section section : values()) {
            String spellings = isReserved ? section.reserved : section.unreserved;
            for (String spelling : spellings.isEmpty() ? new String[0] : spellings.split(", ", -1)) {
                sections.put(spelling, section);
            }
        }
        return sections;
    }
}
