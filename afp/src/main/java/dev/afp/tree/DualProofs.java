package dev.afp.tree;

import dev.afp.core.Search;
import dev.afp.core.propagation.Domain;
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

    /** The node's LP has just been found beyond the cutoff, or else infeasible. */
    void learn(boolean beyondCutoff, long treeWork) {
        if (spent > DERIVING_SHARE * treeWork) {
            return;
        }
        long before = search.budget.work();
        derivation =
                derivation == null ? new ProofDerivation(search.problem, root.lp, domain, search.budget) : derivation;
        DualProof proof = derivation.derive(beyondCutoff, path.globalMark());
        if (proof != null && proof.room(domain, search.cutoff()) < 0) {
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
        boolean open = true;
        for (int k = proofs.size() - 1; k >= 0 && open; k--) {
            open = apply(proofs.get(k), cutoff, tightened);
        }
        return open;
    }

    private boolean apply(DualProof proof, double cutoff, IntArrayList tightened) {
        double room = proof.room(domain, cutoff);
        search.budget.charge(2L * (proof.anchors.length + OVERHEAD));
        if (room < 0) {
            proof.lastUse = nodes;
            return false;
        }
        int mark = domain.mark();
        search.budget.charge(2L * proof.tighten(domain, room));
        for (int place = mark; place < domain.mark(); place++) {
            tightened.add(domain.sideAt(place));
            proof.lastUse = nodes;
        }
        return domain.mark() == mark || domain.propagate();
    }
}
