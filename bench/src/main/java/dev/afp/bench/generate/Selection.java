package dev.afp.bench.generate;

import dev.afp.model.ConstraintBuilder;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;

/** Covering and packing. */
final class Selection {
    private Selection() {}

    /** Sets of 5 to 15 elements, with costs that grow with their size. */
    static void setCovering(ModelBuilder builder, int nonzeros, Random random) {
        int sets = Math.max(4, nonzeros / 10);
        int elements = Math.max(2, Math.min(sets / 3, (int) (12 * Math.sqrt(sets))));
        List<ConstraintBuilder> cover = Family.rows(builder, "cover", elements);
        for (int s = 0; s < sets; s++) {
            Variable chosen = builder.binary(Family.name("set", s));
            Set<Integer> members = new TreeSet<>(List.of(s % elements));
            random.ints(4 + random.nextInt(11), 0, elements).forEach(members::add);
            members.forEach(element -> cover.get(element).add(chosen));
            builder.minimize().add(members.size() + 1 + random.nextInt(60), chosen);
        }
        cover.forEach(row -> row.atLeast(1));
    }

    /** Items of 20 to 100 into bins of 150, as in Falkenauer's uniform class. */
    static void binPacking(ModelBuilder builder, int nonzeros, Random random) {
        int items = Math.max(3, (int) Math.sqrt(nonzeros / 1.1));
        int[] size = random.ints(items, 20, 101).toArray();
        int bins = Math.max(nextFit(size), (int) (0.55 * items));
        List<ConstraintBuilder> placed = Family.rows(builder, "place", items);
        for (int b = 0; b < bins; b++) {
            Variable used = builder.binary(Family.name("use", b));
            builder.minimize().add(used);
            ConstraintBuilder load = builder.constraint(Family.name("load", b)).add(-150, used);
            for (int i = 0; i < items; i++) {
                Variable put = builder.binary(Family.name("put", i, b));
                placed.get(i).add(put);
                load.add(size[i], put);
            }
            load.atMost(0);
        }
        placed.forEach(row -> row.equalTo(1));
    }

    private static int nextFit(int[] sizes) {
        int bins = 1;
        int load = 0;
        for (int size : sizes) {
            bins += load + size > 150 ? 1 : 0;
            load = load + size > 150 ? size : load + size;
        }
        return bins;
    }
}
