package dev.afp.problem;

import dev.afp.model.Model;

/** The counts that the memory of a search follows from. */
public interface Dimensions {
    int rowCount();

    int columnCount();

    int nonzeros();

    /** Those of a model, before it has become a problem. */
    record Of(int rowCount, int columnCount, int nonzeros) implements Dimensions {
        public Of(Model model) {
            this(model.constraints().size(), model.variables().size(), model.nonzeroCount());
        }
    }
}
