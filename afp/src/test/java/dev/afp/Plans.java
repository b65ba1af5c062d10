package dev.afp;

import dev.afp.model.ConstraintBuilder;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.model.Variable;
import dev.afp.model.Variables1;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Models over many periods. */
public final class Plans {
    private static final int UNITS = 4;

    private Plans() {}

    /** Units that run for a charge, a store, and a capacity for it that links all periods. Each name ends with its period; the variables are shuffled. */
    public static Model overPeriods(int periods) {
        Random random = new Random(periods);
        ModelBuilder builder = Model.builder();
        Variable room = builder.integer("room", 0, 100);
        builder.minimize().add(periods / 10.0, room);
        List<Integer> shuffled =
                new ArrayList<>(IntStream.range(0, periods).boxed().toList());
        Collections.shuffle(shuffled, random);
        Variables1<Integer> stored =
                builder.reals("stored", 0, Double.POSITIVE_INFINITY).over(shuffled);
        for (int t : shuffled) {
            ConstraintBuilder balance =
                    builder.constraint().add(-1, stored.get(t)).add(t == 0 ? 0 : 1, stored.get(Math.max(0, t - 1)));
            builder.constraint().require(stored.get(t).atMost(room));
            for (int unit = 0; unit < UNITS; unit++) {
                Variable on = builder.binary("on" + unit + "[" + t + "]");
                Variable made = builder.continuous("made" + unit + "[" + t + "]", 0, 30);
                builder.constraint().require(made.atMost(on.times(30)));
                builder.minimize().add(10 + random.nextInt(10), on).add(5 + unit + random.nextDouble(), made);
                balance.add(made);
            }
            balance.equalTo(20 + random.nextInt(80));
        }
        return builder.build();
    }
}
