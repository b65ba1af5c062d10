package dev.afp.tree;

import dev.afp.core.ConflictPool;
import dev.afp.core.Cut;
import dev.afp.core.PseudoCosts;
import dev.afp.core.RootSolution;
import dev.afp.core.Search;
import dev.afp.presolve.Reduction;
import dev.afp.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One thread's part in a tree that threads share. Each has open nodes of its own, and gives some to those that have fewer
 * or worse ones. Threads know of each other only by the reports of their meetings, so the whole search repeats.
 *
 * <p>A giver counts a gift as its own until it reads that the gift has arrived. So each node is counted in at least one of the
 * reports of any one meeting, and the lowest of their bounds holds for the whole tree.
 */
public final class SharedTree {
    /** A gift to a thread that has enough nodes, but worse ones; and the largest of any. */
    private static final int SMALL_GIFT = 8;

    private static final int LARGEST_GIFT = 5000;

    /** A thread evens out the numbers of nodes once it has so many times as many. */
    private static final double UNEVEN = 1.3;

    /** The {@link #haste} that is reached at this progress. */
    private static final double MOST_HASTE = 15;

    private static final double NEAR_PROOF = 0.15;

    /**
     * What a thread needs to solve the tree's nodes. A restart makes a new one, which is told by identity. Immutable.
     *
     * @param restarts the reductions from the presolved problem to the tree's
     * @param cuts those that bind at its root
     * @param fixed the tree's problem within the bounds that hold at its root
     */
    public record Base(
            List<Reduction> restarts, RootSolution first, RootSolution root, List<Cut> cuts, Problem fixed) {}

    /** Nodes on their way, with what their giver has learned of branching. */
    record Gift(int to, long number, List<Node> nodes, double bound, PseudoCosts costs) {}

    /**
     * A thread's state at a meeting. Immutable.
     *
     * @param effort what its own tree has used and done
     * @param received for each thread, the number of the last gift that has come from it
     * @param cuts those that it has found since the last meeting
     */
    public record Report(
            Base base,
            double bound,
            int nodes,
            Tree.Effort effort,
            double progress,
            List<Gift> gifts,
            long[] received,
            ConflictPool.@Nullable Snapshot clauses,
            List<Cut> cuts) {}

    private final int member;
    private final long[] received;
    private final List<Gift> inbox = new ArrayList<>();
    private final List<Gift> outbox = new ArrayList<>();
    private @Nullable Report[] latest;
    private @Nullable Base base;

    /** The search of the thread's own tree, once it has one on the base. */
    private @Nullable Search search;

    private boolean willing;
    private long given;

    /** The thread's own tree at its last {@link #trade}. Meetings come in the middle of nodes. */
    private double ownBound;

    private int ownNodes;
    private Tree.Effort ownEffort = Tree.Effort.NONE;
    private double progress;

    /** Member 0 leads. */
    public SharedTree(int member, int members) {
        this.member = member;
        received = new long[members];
        latest = new Report[members];
    }

    /** The leader shares a tree, or with null takes the last one back. */
    public void publish(@Nullable Base next) {
        base = next;
        search = null;
        inbox.clear();
        outbox.clear();
        ownBound = member == 0 ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        ownNodes = member == 0 ? 1 : 0;
        ownEffort = Tree.Effort.NONE;
    }

    /** A helper is ready for nodes from now on. */
    public void volunteer() {
        willing = true;
    }

    public @Nullable Base base() {
        return base;
    }

    public boolean hasMail() {
        return !inbox.isEmpty();
    }

    /** How near the proof seems to the first thread. */
    public double progress() {
        return progress;
    }

    /**
     * The factor by which meetings and turns come sooner, so that no thread waits long for nodes while a proof is near. It is the same for
     * all threads after each meeting.
     */
    public double haste() {
        Report leader = latest[0];
        return leader == null ? 1 : 1 + MOST_HASTE * Math.min(1, leader.progress / NEAR_PROOF);
    }

    public void setProgress(double near) {
        progress = near;
    }

    /** Null while the thread has no part in a tree. */
    public @Nullable Report report() {
        if (base == null) {
            return null;
        }
        double bound = ownBound;
        int nodes = ownNodes;
        for (List<Gift> box : List.of(inbox, outbox)) {
            for (Gift gift : box) {
                bound = Math.min(bound, gift.bound);
                nodes += gift.nodes.size();
            }
        }
        return new Report(
                base,
                bound,
                nodes,
                ownEffort,
                progress,
                List.copyOf(outbox),
                received.clone(),
                search == null ? null : search.pool.conflicts.snapshot(),
                search == null ? List.of() : search.cuts().takeNews());
    }

    /** Takes in the reports of one meeting, by member, its own among them. */
    @SuppressWarnings("ReferenceEquality")
    public void read(@Nullable Report[] reports) {
        Report leader = reports[0];
        if (willing) {
            Base announced = leader == null ? null : leader.base;
            if (announced != base) {
                publish(announced);
            }
            progress = leader == null ? 0 : leader.progress;
        }
        latest = reports;
        for (int other = 0; other < reports.length; other++) {
            Report report = reportOf(other);
            if (report != null && other != member) {
                readMail(other, report);
            }
        }
    }

    @SuppressWarnings("ReferenceEquality")
    private @Nullable Report reportOf(int other) {
        Report report = latest[other];
        return report != null && report.base == base ? report : null;
    }

    private void readMail(int other, Report report) {
        if (search != null && report.clauses != null) {
            search.pool.conflicts.absorb(other, report.clauses);
            search.cuts().receive(report.cuts);
        }
        for (Gift gift : report.gifts) {
            if (gift.to == member && gift.number > received[other]) {
                received[other] = gift.number;
                inbox.add(gift);
            }
        }
        outbox.removeIf(gift -> gift.to == other && gift.number <= report.received[member]);
    }

    /** A lower bound for the whole tree, as of the last meeting that was read. */
    public double bound() {
        double bound = reportOf(0) == null ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        for (int other = 0; other < latest.length; other++) {
            Report report = reportOf(other);
            bound = report == null ? bound : Math.min(bound, report.bound);
        }
        return bound;
    }

    /** That of all threads, as of that meeting. */
    public Tree.Effort effort() {
        Tree.Effort sum = ownEffort;
        for (int other = 0; other < latest.length; other++) {
            Report report = reportOf(other);
            sum = report == null || other == member ? sum : sum.plus(report.effort);
        }
        return sum;
    }

    public int members() {
        return latest.length;
    }

    /** Whether no thread had a node left at that meeting. */
    public boolean isExhausted() {
        boolean none = reportOf(0) != null;
        for (int other = 0; other < latest.length; other++) {
            Report report = reportOf(other);
            none &= report == null || report.nodes == 0;
        }
        return none;
    }

    /** Between nodes: moves the gifts that have come into the thread's tree, and makes new ones. The tree must be on the {@link #base}. */
    public void trade(Tree tree) {
        search = tree.search;
        for (Gift gift : inbox) {
            tree.take(gift.nodes, gift.costs);
        }
        inbox.clear();
        for (int other = 0; other < latest.length; other++) {
            Report report = reportOf(other);
            if (report != null && other != member && !awaits(other)) {
                give(tree, other, report);
            }
        }
        ownBound = tree.bound();
        ownNodes = tree.openNodes();
        ownEffort = tree.effort();
    }

    private boolean awaits(int other) {
        return outbox.stream().anyMatch(gift -> gift.to == other);
    }

    private void give(Tree tree, int other, Report report) {
        int own = tree.openNodes();
        int count = own > UNEVEN * report.nodes
                ? Math.min(LARGEST_GIFT, (own - report.nodes) / 2)
                : tree.bound() < report.bound ? SMALL_GIFT : 0;
        List<Node> nodes = tree.giveAway(count);
        if (!nodes.isEmpty()) {
            outbox.add(new Gift(other, ++given, nodes, nodes.get(0).bound, tree.pseudoCosts()));
        }
    }
}
