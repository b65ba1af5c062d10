package dev.afp.tree;

import dev.afp.core.PseudoCosts;
import dev.afp.core.Search;
import dev.afp.core.Witness;
import dev.afp.core.propagation.ConflictExchange;
import dev.afp.core.propagation.Domain;
import dev.afp.memory.Footprint;
import dev.afp.presolve.Reduction;
import dev.afp.problem.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound. It plunges depth first while the bound stays promising, then goes on from the open node with the best
 * estimate, or now and then the best bound. Once the open nodes fill their memory, a plunge is never given up, so the
 * search goes depth first and the queue only shrinks.
 */
public final class Tree {
    /** A plunge goes on while its bound is within this share of the way from the global bound to the cutoff. */
    private static final double PLUNGE_SHARE = 0.5;

    /** With this share of the integer variables fixed for good, a tree that has just begun is worth starting again after presolve. */
    private static final double RESTART_SHARE = 0.2;

    /** Within a plunge it goes back to the root for new clauses only after so many nodes. */
    private static final int NEWS_INTERVAL = 64;

    /**
     * What a tree has used and done.
     *
     * @param work what its turns have taken
     * @param finished from 0 to 1: the share of the tree that is done, if both branches of each node are of one size (Kilby and others, 2006)
     */
    public record Effort(long work, double finished) {
        static final Effort NONE = new Effort(0, 0);

        Effort plus(Effort other) {
            return new Effort(work + other.work, finished + other.finished);
        }
    }

    private final Root root;
    final Search search;
    private final PseudoCosts costs;
    private final NodeSolver solver;
    private final ActivePath path;
    private final ConflictExchange exchange;

    private final @Nullable OrbitalBranching orbital;

    private final @Nullable DualProofs proofs;
    private final @Nullable NodeConflicts conflicts;
    private final OpenNodes open = new OpenNodes();
    private final ArrayDeque<Node> plunge = new ArrayDeque<>();
    private final long memory;
    private double settledBound = Double.POSITIVE_INFINITY;
    private double appliedCutoff = Double.NaN;
    private @Nullable Node last;
    private @Nullable Problem restart;
    private final boolean mayRestart;
    /** Whether the cutoff leaves nothing of the root. */
    private boolean refuted;

    private boolean unbounded;

    /** Whether the next node is one that the last turn has begun. */
    private boolean interrupted;

    private long created;
    private long solved;
    private long plunges;
    private int backtracks;
    private long work;

    /** Σ 2^−depth over its leaves. */
    private double finished;

    /** {@code reliable} is the number of observations that make a pseudo-cost trusted. With none the tree is a quick one, which
     * also does without symmetry, new cuts, dual proofs and conflicts. */
    public Tree(Root root, int reliable, long memory, boolean mayRestart) {
        this.root = root;
        costs = root.search.pseudoCosts();
        this.memory = memory;
        this.mayRestart = mayRestart;
        search = root.search;
        exchange = new ConflictExchange(root.domain, search.pool.conflicts);
        path = new ActivePath(root.domain);
        proofs = reliable > 0 ? new DualProofs(root, path) : null;
        boolean seeksCuts = reliable > 0
                && root.mayCut()
                && memory > Footprint.fruitfulRound(search.problem) + Footprint.dive(search.problem);
        solver = new NodeSolver(root, path, costs, reliable, proofs, seeksCuts);

        conflicts = reliable > 0 ? new NodeConflicts(search, root.domain, exchange) : null;
        orbital = reliable > 0 && search.isAllRows() ? new OrbitalBranching(root) : null;
        plunge.push(new Node(search.bound()));
        search.cuts().addAll(search.pool.rootCuts);
    }

    /** A tree that has no nodes until it {@linkplain #take takes} some of another thread's. */
    public static Tree joining(Search search, SharedTree.Base base, int reliable, long memory) {
        Tree tree = new Tree(new Root(search, base), reliable, memory, false);
        tree.plunge.clear();
        return tree;
    }

    /** What other threads need to join it; null if its root has no optimum. */
    public SharedTree.@Nullable Base base(List<Reduction> restarts) {
        path.leave();
        return root.base(restarts);
    }

    /** Takes every second of its best nodes out, up to so many, best first. */
    List<Node> giveAway(int count) {
        List<Node> given = new ArrayList<>();
        List<Node> kept = new ArrayList<>();
        while (plunge.size() > 1 && open.size() < count) {
            open.add(plunge.removeLast());
        }
        while (!isExhausted() && given.size() < count && open.size() > 0) {
            (given.size() == kept.size() ? given : kept).add(Objects.requireNonNull(open.take(true)));
        }
        kept.forEach(open::add);
        return given;
    }

    void take(List<Node> nodes, PseudoCosts learned) {
        costs.absorb(learned);
        nodes.forEach(node -> open.add(node.copy()));
    }

    PseudoCosts pseudoCosts() {
        return costs.copy();
    }

    public int openNodes() {
        return refuted || unbounded ? 0 : open.size() + plunge.size();
    }

    /** Whether no node is left. The gap may still be open, if rounding errors left a node unresolved. */
    public boolean isExhausted() {
        return openNodes() == 0;
    }

    /** Whether a node has shown that the objective falls without end. */
    public boolean isUnbounded() {
        return unbounded;
    }

    /** A smaller problem that holds all better solutions, if one has become worth starting again on. */
    public @Nullable Problem restart() {
        return restart;
    }

    /** Frees what it can build again, but for the root's LP. */
    public void shelve() {
        root.separation.shelve();
        if (orbital != null) {
            orbital.shelve();
        }
        if (proofs != null) {
            proofs.shelve();
        }
    }

    public long nodes() {
        return solved;
    }

    public Effort effort() {
        return new Effort(work, finished);
    }

    /** Solves nodes until the budget ends. */
    public void advance() {
        long start = search.budget.work() - work;
        while (!isExhausted() && restart == null && !search.budget.exhausted()) {
            boolean reads = (exchange.hasNews() || (conflicts != null && conflicts.isCrowded()))
                    && (plunge.isEmpty() || solved % NEWS_INTERVAL == 0);
            refuted = (reads || search.cutoff() != appliedCutoff) && !tightenRoot();
            if (!refuted && !interrupted && !search.admitsNode()) {
                search.budget.resume();
            } else if (!refuted) {
                root.separation.cuts.removeAged();
                process(next(), search.budget.work() - start);
            }
        }
        work = search.budget.work() - start;
        if (solved > 1) {
            search.pool.addRecent(solver.x.clone());
        }
    }

    /** A lower bound on the solutions in all nodes that it has had and not given away. */
    public double bound() {
        if (unbounded || refuted) {
            return unbounded ? Double.NEGATIVE_INFINITY : settledBound;
        }
        double lowest = Math.min(open.lowestBound(), settledBound);
        for (Node node : plunge) {
            lowest = Math.min(lowest, node.bound);
        }
        return lowest;
    }

    private boolean tightenRoot() {
        appliedCutoff = search.cutoff();
        path.leave();
        if (conflicts != null) {
            conflicts.tidy();
        }
        exchange.trade();
        if (!root.restrictToCutoff()) {
            return false;
        }
        considerRestart();
        return true;
    }

    private void considerRestart() {
        if (mayRestart && root.fixedShare() >= (solved < 1000 ? RESTART_SHARE : 3 * RESTART_SHARE) && solved < 20_000) {
            restart = root.domain.restrict(search.problem);
        }
    }

    private Node next() {
        Node top = plunge.peek();
        if (top != null && (top == last || open.bytes() > memory || isPromising(top))) {
            return plunge.pop();
        }
        while (!plunge.isEmpty()) {
            open.add(plunge.pop());
        }
        backtracks = 0;
        Node node = Objects.requireNonNull(open.take(++plunges % 4 == 0));
        if (node.basis != null && !search.isWithinGap(node.bound)) {
            root.separation.cuts.load(node.basis);
        }
        return node;
    }

    private boolean isPromising(Node node) {
        if (node.parent != last && ++backtracks > 10) {
            return false;
        }
        double lowest = Math.min(open.lowestBound(), plunge.getLast().bound);
        return !search.hasIncumbent()
                || node.bound <= lowest + PLUNGE_SHARE * (search.cutoff() - lowest)
                || plunges % 8 == 1;
    }

    private void process(Node node, long treeWork) {
        node.basis = null;
        interrupted = false;
        search.budget.charge(300);
        if (search.isWithinGap(node.bound)) {
            settle(node);
            finished += Math.scalb(1.0, -node.depth);
            return;
        }
        int before = node.parent == last ? root.domain.mark() : -1;

        boolean startsPlunge = node.parent != last && plunge.isEmpty() && backtracks == 0;
        boolean consistent = path.enter(node) && recallConflicts();
        int implied = root.domain.mark() - before;
        NodeSolver.Ending ending = consistent ? solver.solve(node, startsPlunge, treeWork) : NodeSolver.Ending.EXCLUDED;
        last = node;
        interrupted = ending == NodeSolver.Ending.INTERRUPTED;
        if (search.witness != null) {
            audit(search.witness, node, ending);
        }
        if (root.domain.hasConflict()) {
            if (conflicts != null) {
                conflicts.learn(path.marks, costs, treeWork);
            }
            path.stepBack();
        }
        switch (ending) {
            case INTERRUPTED -> {
                plunge.push(node);
                return;
            }
            case SETTLED -> settle(node);
            case BRANCHED -> branch(node, treeWork);
            case UNBOUNDED -> unbounded = true;
            case EXCLUDED -> {}
        }
        if (before >= 0 && node.parent != null) {
            costs.recordTrial(node.side, Math.max(implied, 0), ending == NodeSolver.Ending.EXCLUDED);
        }
        finished += ending == NodeSolver.Ending.BRANCHED ? 0 : Math.scalb(1.0, -node.depth);
        solved++;
        search.counters.nodes++;
        if (node.parent == null && ending == NodeSolver.Ending.BRANCHED) {
            considerRestart();
        }
    }

    private boolean recallConflicts() {
        if (conflicts != null) {
            conflicts.recall();
        }
        return root.domain.propagate();
    }

    /** A node whose decisions allow the witness must keep it. */
    private void audit(Witness witness, Node node, NodeSolver.Ending ending) {
        if (witness.isWanted(search) && node.allows(witness.point)) {
            witness.expect(ending != NodeSolver.Ending.EXCLUDED, "a node's verdict");
            witness.expectRows(root.lp.rows(), "a node's cuts");
            witness.expectBound(node.bound, "a node's bound");
            witness.expectWithin(root.domain.lower, root.domain.upper, "a node's bounds");
        }
    }

    private void settle(Node node) {
        if (node.bound <= search.cutoff()) {
            settledBound = Math.min(settledBound, node.bound);
        }
    }

    private void branch(Node node, long treeWork) {
        int j = solver.column;
        double value = solver.x[j];
        Node down = new Node(node, Domain.side(j, true), solver.split, value - solver.split, ++created);
        Node up = new Node(node, Domain.side(j, false), solver.split + 1, solver.split + 1 - value, ++created);
        down.estimate = node.estimate + costs.expected(j, value, false);
        up.estimate = node.estimate + costs.expected(j, value, true);
        if (orbital != null) {
            down.zeros = orbital.zerosWith(j, node, treeWork);
        }
        down.basis = root.separation.cuts.basis();
        up.basis = down.basis;
        boolean upFirst = prefersUp(j, value, down, up);
        plunge.push(upFirst ? down : up);
        plunge.push(upFirst ? up : down);
    }

    /** Plunges take turns: upwards, which implies the most; by estimate; and towards the incumbent. */
    private boolean prefersUp(int j, double value, Node down, Node up) {
        double[] incumbent = search.incumbent();
        if (incumbent != null && plunges % 3 == 2) {
            return incumbent[j] > value;
        }
        return plunges % 3 == 0 || up.estimate <= down.estimate;
    }
}
