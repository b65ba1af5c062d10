package dev.afp.io.mps;

import dev.afp.io.text.NameTable;
import dev.afp.io.text.Numbers;
import dev.afp.io.text.Spelling;

/**
 * Why a line does not read in one of the two forms. The text is put off, since most such lines read in the other form
 * and a spelling suggestion takes a pass over all names.
 */
interface Fault {
    String describe();

    static Fault unknown(String kind, String name, NameTable known) {
        return () -> Spelling.unknown(kind, name, known.names());
    }

    static Fault notANumber(String text) {
        return () -> Numbers.complaint(text);
    }
}
