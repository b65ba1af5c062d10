package dev.afp.engine;

import dev.afp.core.ConflictPool;
import dev.afp.core.Cut;
import dev.afp.core.Pool;
import dev.afp.core.RelaxedPoint;
import dev.afp.core.RootSolution;
import dev.afp.core.Search;
import dev.afp.presolve.Reduction;
import dev.afp.tree.SharedTree;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one thread tells the others and has heard from them: solutions, lazy rows, the presolved problem, its relaxation, clauses, and nodes. */
final class Mailbox {
    /**
     * One thread's news. Its point and lazy rows are on the problem as it stands, and the rest on the presolved one. Immutable.
     *
     * @param ends whether the search is over for all
     */
    record Post(
            double @Nullable [] point,
            double objective,
            List<Cut> lazyRows,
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

    private @Nullable Reduction reduction;
    private @Nullable Search presolved;

    Mailbox(int member, int members) {
        this.member = member;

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
        List<Cut> lazyRows = whole.lazy == null ? List.of() : whole.lazy.pool.takeNews();
        Pool pool = presolved == null ? null : presolved.pool;
        return pool == null
                ? new Post(whole.incumbent(), whole.objective(), lazyRows, null, null, null, null, 0, null, null, ends)
                : new Post(
                        whole.incumbent(),
                        whole.objective(),
                        lazyRows,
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
        if (whole.lazy != null) {
            whole.lazy.pool.receive(post.lazyRows());
        }
        reduction = reduction == null ? post.reduction() : reduction;
        if (presolved == null) {
            return;
        }
        if (post.conflicts() != null) {
            presolved.pool.conflicts.absorb(from, post.conflicts());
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
