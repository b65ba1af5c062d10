package dev.afp.engine;

import dev.afp.core.ConflictPool;
import dev.afp.core.Pool;
import dev.afp.core.RelaxedPoint;
import dev.afp.core.RootSolution;
import dev.afp.core.Search;
import dev.afp.presolve.Reduction;
import dev.afp.tree.SharedTree;
import org.jspecify.annotations.Nullable;

/** What one thread tells the others and has heard from them: solutions, the presolved problem, its relaxation, clauses, and nodes. */
final class Mailbox {
    /**
     * One thread's news. Its point is on the problem as it stands, and the rest on the presolved one. Immutable.
     *
     * @param ends whether the search is over for all
     */
    record Post(
            double @Nullable [] point,
            double objective,
            @Nullable Reduction reduction,
            @Nullable RootSolution firstRoot,
            @Nullable RootSolution root,
            @Nullable RelaxedPoint guide,
            long rootWork,
            ConflictPool.@Nullable Snapshot conflicts,
            SharedTree.@Nullable Report tree,
            boolean ends) {}

    /** Null for a thread that is alone. */
    final @Nullable SharedTree tree;

    private final int member;
    /** The number of each thread's clauses that have been read. */
    private final int[] cursors;

    private @Nullable Reduction reduction;
    private @Nullable Search presolved;

    Mailbox(int member, int members) {
        this.member = member;
        cursors = new int[members];
        tree = members == 1 ? null : new SharedTree(member, members);
    }

    @Nullable
    Reduction reduction() {
        return reduction;
    }

    /** See {@link SharedTree#haste}. */
    double haste() {
        return tree == null ? 1 : tree.haste();
    }

    /** Starts the search on the presolved problem. */
    Search enter(Reduction found, Search whole) {
        reduction = found;
        whole.structure.release();
        presolved = found.searchUnder(whole, null);
        presolved.inheritInfeasible();
        return presolved;
    }

    Post write(Search whole, boolean ends) {
        Pool pool = presolved == null ? null : presolved.pool;
        return pool == null
                ? new Post(whole.incumbent(), whole.objective(), null, null, null, null, 0, null, null, ends)
                : new Post(
                        whole.incumbent(),
                        whole.objective(),
                        reduction,
                        pool.firstRoot(),
                        pool.root(),
                        pool.guide(),
                        pool.rootWork(),
                        pool.conflicts.snapshot(),
                        tree == null ? null : tree.report(),
                        ends);
    }

    /** Takes in the posts of one meeting, by member. Returns whether the search is over. */
    boolean read(@Nullable Post[] posts, Search whole) {
        boolean over = false;
        SharedTree.@Nullable Report[] reports = new SharedTree.Report[posts.length];
        for (int other = 0; other < posts.length; other++) {
            Post post = posts[other];
            reports[other] = post == null ? null : post.tree();
            if (post != null && other != member) {
                read(post, other, whole);
                over |= post.ends();
            }
        }
        if (tree != null) {
            tree.read(reports);
        }
        return over;
    }

    private void read(Post post, int from, Search whole) {
        boolean fromLeader = from == 0;
        if (post.point() != null) {
            whole.adopt(post.point(), post.objective());
        }
        reduction = reduction == null ? post.reduction() : reduction;
        if (presolved == null) {
            return;
        }
        ConflictPool.Snapshot conflicts = post.conflicts();
        while (conflicts != null && cursors[from] < conflicts.size()) {
            presolved.pool.conflicts.add(conflicts.clauses()[cursors[from]++]);
        }
        if (fromLeader && post.firstRoot() != null && post.root() != null) {
            presolved.pool.addRoot(post.firstRoot());
            presolved.pool.addRoot(post.root());
        } else if (fromLeader) {
            presolved.pool.noteRootWork(post.rootWork());
        } else if (post.guide() != null && post.root() == null) {
            presolved.pool.addApproximation(post.guide());
        }
    }
}
