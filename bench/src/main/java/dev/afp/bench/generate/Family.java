package dev.afp.bench.generate;

import dev.afp.model.ConstraintBuilder;
import dev.afp.model.Model;
import dev.afp.model.ModelBuilder;
import dev.afp.report.Display;
import dev.afp.sparse.Rng;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The families. Every model that they make is feasible. */
public enum Family {
    SET_COVERING,
    FACILITY_LOCATION,
    LOT_SIZING,
    ROSTERING,
    BIN_PACKING,
    NETWORK_DESIGN,
    JOB_SHOP;

    /** A model with about the given number of nonzeros. */
    public Model generate(int nonzeros, long seed) {
        ModelBuilder builder = Model.builder().name(Display.dashed(this));
        Random random = new Random(Rng.mix(seed + 31L * ordinal() + 1));
        switch (this) {
            case SET_COVERING -> Selection.setCovering(builder, nonzeros, random);
            case BIN_PACKING -> Selection.binPacking(builder, nonzeros, random);
            case FACILITY_LOCATION -> Logistics.facilityLocation(builder, nonzeros, random);
            case NETWORK_DESIGN -> Logistics.networkDesign(builder, nonzeros, random);
            case LOT_SIZING -> Schedules.lotSizing(builder, nonzeros, random);
            case ROSTERING -> Schedules.rostering(builder, nonzeros, random);
            case JOB_SHOP -> Schedules.jobShop(builder, nonzeros, random);
        }
        return builder.build();
    }

    /** Opens {@code count} rows with numbered names. */
    static List<ConstraintBuilder> rows(ModelBuilder builder, String name, int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(k -> builder.constraint(name + "_" + k))
                .toList();
    }

    /** A name with its indices, counted from 1. */
    static String name(String stem, int... indices) {
        return Arrays.stream(indices).mapToObj(k -> "_" + (k + 1)).collect(Collectors.joining("", stem, ""));
    }
}
