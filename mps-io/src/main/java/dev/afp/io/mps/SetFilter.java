package dev.afp.io.mps;

import dev.afp.io.text.Lines;
import dev.afp.io.text.NameTable;

/** RHS, RANGES and BOUNDS may each hold several named sets. The first one counts. */
final class SetFilter {
    private final String section;
    private final Lines lines;
    private final NameTable first = new NameTable();

    SetFilter(String section, Lines lines) {
        this.section = section;
        this.lines = lines;
    }

    boolean admits(Fields fields, int field) {
        if (first.size() == 0) {
            first.add(lines.chars, fields.from[field], fields.to[field]);
        }
        if (first.matches(0, lines.chars, fields.from[field], fields.to[field])) {
            return true;
        }
        lines.warnOnce(section, section + " holds several sets; only the first, '" + first.name(0) + "', is used");
        return false;
    }

    /** Whether the field names the set that counts. */
    boolean isFirst(Fields fields, int field) {
        return fields.find(field, first) >= 0;
    }
}
