package dev.afp.bench.exact;

import java.util.Random;

/** Kinds of small business model. Each draws the size of its numbers at random, and half of them have logic. */
public enum BusinessFamily {
    /** Needs that may be missed at a prohibitive price. */
    DIET,
    /** Supplies and demands that balance to the cent, or just fail to. */
    TRANSPORT,
    /** Items of very different worth. */
    KNAPSACK,
    /** Equations with small and large factors, around known values. */
    ACCOUNTS,
    /** Products within large budgets. */
    PRODUCT_MIX,
    /** Jobs on one machine, in an order that indicators or big-Ms choose. */
    SEQUENCE,
    /** Piecewise-linear costs. */
    PIECEWISE,
    /** Any rows and logic around a hidden point; often unbounded. */
    MIXED;

    public DecimalModel generate(Random random) {
        Styles styles = new Styles(random);
        DecimalModel model = new DecimalModel();
        model.maximised = random.nextBoolean();
        model.constant = styles.constant();
        BusinessModels models = new BusinessModels(model, styles);
        switch (this) {
            case DIET -> models.diet();
            case TRANSPORT -> models.transport();
            case KNAPSACK -> models.knapsack();
            case ACCOUNTS -> models.accounts();
            case PRODUCT_MIX -> models.productMix();
            case SEQUENCE -> models.sequence();
            case PIECEWISE -> models.piecewise();
            case MIXED -> models.mixed();
        }
        return model;
    }

    /** A model of any family. */
    public static DecimalModel any(Random random) {
        return values()[random.nextInt(values().length)].generate(random);
    }
}
