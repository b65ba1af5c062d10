package dev.afp.tree;

import dev.afp.core.Search;
import dev.afp.core.propagation.Domain;
import dev.afp.lp.state.Outcome;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the tree learns from the nodes that their LP excludes (Witzig, Berthold and Heinz, 2021). The proof for one node
 * often excludes others, or fixes columns there, for far less than an LP costs. Every node reads all proofs.
 */
final class DualProofs {
    /** The most that deriving proofs takes of the tree's work. */
    private static final double DERIVING_SHARE = 0.15;

    /** All proofs together have so many terms for each unit of a node's mean work. */
    private static final double TERMS_PER_WORK = 0.04;

    private static final int MOST_TERMS = 100_000;
    private static final int MOST_PROOFS = 1000;

    /** What a proof costs besides its terms. */
    private static final int OVERHEAD = 5;

    private final Root root;
    private final Search search;
    private final Domain domain;
    private final ActivePath path;
    private final List<DualProof> proofs = new ArrayList<>();
    private @Nullable ProofDerivation derivation;
    private long terms;
    private long nodes;
    private long spent;

    DualProofs(Root root, ActivePath path) {
        this.root = root;
        this.path = path;
        search = root.search;
        domain = root.domain;
    }

    void shelve() {
        derivation = null;
    }

    /** The LP has just been found beyond the cutoff, or else infeasible. The domain fails too, if a proof can be had. */
    void learn(boolean beyondCutoff, long treeWork) {
        learn(beyondCutoff, treeWork, path.globalMark());
    }

    /** The same for a strong-branching probe that has ruled out this bound. The domain stays as it is. */
    void learnFromProbe(int side, double value, long treeWork) {
        int globalMark = path.globalMark();
        int mark = domain.mark();
        domain.tighten(side, value);
        learn(root.lp.probeOutcome() == Outcome.CUTOFF, treeWork, globalMark);
        domain.undo(mark);
    }

    private void learn(boolean beyondCutoff, long treeWork, int globalMark) {
        if (spent > DERIVING_SHARE * treeWork) {
            return;
        }
        long before = search.budget.work();
        derivation =
                derivation == null ? new ProofDerivation(search.problem, root.lp, domain, search.budget) : derivation;
        DualProof proof = derivation.derive(beyondCutoff, globalMark);
        if (proof != null && proof.room(domain, search.cutoff()) < 0) {
            proof.apply(domain, search.cutoff());
            proof.lastUse = nodes;
            proofs.add(proof);
            terms += proof.anchors.length + OVERHEAD;
            thin(Math.min(MOST_TERMS, TERMS_PER_WORK * treeWork / (nodes + 1)));
        }
        spent += search.budget.work() - before;
    }

    private void thin(double mostTerms) {
        while (proofs.size() > 1 && (terms > mostTerms || proofs.size() > MOST_PROOFS)) {
            int stalest = 0;
            for (int k = 1; k < proofs.size(); k++) {
                stalest = proofs.get(k).lastUse < proofs.get(stalest).lastUse ? k : stalest;
            }
            terms -= proofs.remove(stalest).anchors.length + OVERHEAD;
            search.budget.charge(2L * proofs.size());
        }
    }

    /** Applies them to a node, and lists the sides that they tighten. Returns false if it holds no better solution. */
    boolean propagate(IntArrayList tightened) {
        nodes++;
        double cutoff = search.cutoff();
        for (int k = proofs.size() - 1; k >= 0 && !domain.hasConflict(); k--) {
            DualProof proof = proofs.get(k);
            int mark = domain.mark();
            proof.apply(domain, cutoff);
            search.budget.charge(2L * (proof.anchors.length + OVERHEAD));
            for (int place = mark; place < domain.mark(); place++) {
                tightened.add(domain.sideAt(place));
            }
            if (domain.mark() > mark || domain.hasConflict()) {
                proof.lastUse = nodes;
                domain.propagate();
            }
        }
        return !domain.hasConflict();
    }
}
