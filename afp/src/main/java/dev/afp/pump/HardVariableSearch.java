package dev.afp.pump;

import dev.afp.core.Task;
import dev.afp.heuristics.lns.Disagreement;
import dev.afp.heuristics.lns.SubMips;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A sub-MIP over the columns that kept changing in the chain's last run, and their neighbours. The others keep the incumbent's values. */
public final class HardVariableSearch implements Task {
    private final AnnealedPump pump;
    private final Disagreement disagreement;
    private double @Nullable [] searched;

    public HardVariableSearch(AnnealedPump pump, SubMips subMips) {
        this.pump = pump;
        disagreement = new Disagreement(subMips, "hard variables");
    }

    @Override
    public boolean isReady() {
        return pump.mean != searched && pump.search.incumbent() != null && pump.mayIterate();
    }

    @Override
    public void run(long allowance) {
        searched = Objects.requireNonNull(pump.mean);
        double[] incumbent = Objects.requireNonNull(pump.search.incumbent());
        int[] hard = disagreement.between(searched, incumbent);
        disagreement.solve(
                Arrays.copyOf(hard, Math.min(hard.length, disagreement.room())),
                incumbent,
                "hard variables",
                allowance);
    }
}
