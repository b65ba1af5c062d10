package dev.afp.engine;

import dev.afp.presolve.Reduction;
import dev.afp.search.Pool;
import dev.afp.search.RelaxedPoint;
import dev.afp.search.RootSolution;
import dev.afp.search.Search;
import dev.afp.tree.SharedTree;
import org.jspecify.annotations.Nullable;

/** What one thread tells the others and has heard from them: solutions, the presolved problem, its relaxation, and nodes. */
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
                ? new Post(whole.incumbent(), whole.objective(), null, null, null, null, 0, null, ends)
                : new Post(
                        whole.incumbent(),
                        whole.objective(),
                        reduction,
                        pool.firstRoot(),
                        pool.root(),
                        pool.guide(),
                        pool.rootWork(),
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
                read(post, other == 0, whole);
                over |= post.ends();
            }
        }
        if (tree != null) {
            tree.read(reports);
        }
        return over;
    }

    private void read(Post post, boolean fromLeader, Search whole) {
        if (post.point() != null) {
            whole.adopt(post.point(), post.objective());
        }
        reduction = reduction == null ? post.reduction() : reduction;
        if (presolved == null) {
            return;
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
