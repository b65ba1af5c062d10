package dev.afp.io.draft;

import dev.afp.io.text.BadInput;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** The names that a writer uses: a model's own where the format can carry them, else new ones that clash with none. */
public final class OutputNames {
    /** What comes between a name that is taken and the number that sets a new one apart. */
    public static final char CLASH = '~';

    private static final int HASH_LENGTH = 9;

    private final String[] names;
    private final Set<String> taken = new HashSet<>();

    /** {@code repair} gives a name that the format can carry, and returns such a name unchanged. */
    public OutputNames(List<String> own, UnaryOperator<String> repair, String kind, Consumer<String> warnings) {
        names = new String[own.size()];
        List<Integer> replaced = new ArrayList<>();
        for (int k = 0; k < names.length; k++) {
            String name = own.get(k);
            names[k] = repair.apply(name);
            if (names[k].equals(name)) {
                taken.add(name);
            } else {
                replaced.add(k);
            }
        }
        for (int k : replaced) {
            names[k] = fresh(names[k]);
        }
        if (!replaced.isEmpty()) {
            int first = replaced.get(0);
            warnings.accept(BadInput.printable("not every solver can read " + replaced.size() + " " + kind
                    + " name(s), which were replaced: '" + own.get(first) + "' became '" + names[first] + "'"));
        }
    }

    /** The name if it takes at most so many bytes; else its start, and a hash that tells it from others with that start. */
    public static String shortened(String name, int mostBytes) {
        if (name.length() <= mostBytes / 3 || name.getBytes(StandardCharsets.UTF_8).length <= mostBytes) {
            return name;
        }
        CharBuffer rest = CharBuffer.wrap(name);
        StandardCharsets.UTF_8.newEncoder().encode(rest, ByteBuffer.allocate(mostBytes - HASH_LENGTH), true);
        return name.substring(0, rest.position()) + "_" + Integer.toHexString(name.hashCode());
    }

    public String get(int index) {
        return names[index];
    }

    /** Reserves this name or, if it is taken, one like it. */
    public String fresh(String wanted) {
        String name = wanted;
        for (int k = taken.size(); !taken.add(name); k++) {
            name = wanted + CLASH + k;
        }
        return name;
    }
}
