package dev.afp.tree;

import static org.assertj.core.api.Assertions.assertThat;

import dev.afp.SmallMips;
import dev.afp.core.Search;
import dev.afp.problem.Problem;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Two trees take turns on one thread, and hear of each other some meetings late. */
class SharedTreeTest {
    private static final long MEMORY = 1 << 24;

    private static Tree start(Search search) {
        Root root = new Root(search);
        while (!root.isFinished()) {
            root.advance();
        }
        return new Tree(root, 6, MEMORY, false);
    }

    private static void work(Search search, Tree tree, long allowance) {
        long previous = search.budget.narrow(allowance);
        tree.advance();
        search.budget.restore(previous);
    }

    @Property(seed = "1", tries = 25)
    void noNodeIsLostOnItsWay(@ForAll Random random) {
        Problem problem = Problem.of(SmallMips.hardKnapsack(random.nextInt(18, 24)));
        Search alone = SmallMips.search(problem, 0);
        start(alone).advance();

        List<Search> searches = List.of(SmallMips.search(problem, 1), SmallMips.search(problem, 2));
        List<SharedTree> shares = List.of(new SharedTree(0, 2), new SharedTree(1, 2));
        Tree leading = start(searches.get(0));
        SharedTree.Base base = leading.base(List.of());
        shares.get(0).publish(base);
        shares.get(1).volunteer();
        List<Tree> trees = List.of(leading, Tree.joining(searches.get(1), base, 6, MEMORY));
        Deque<SharedTree.Report[]> meetings = new ArrayDeque<>();
        int lag = random.nextInt(4);
        while (!shares.get(0).isExhausted()) {
            for (int member = 0; member < 2; member++) {
                work(searches.get(member), trees.get(member), random.nextInt(1, 50_000));
                if (shares.get(member).base() != null) {
                    shares.get(member).trade(trees.get(member));
                }
            }
            meetings.add(new SharedTree.Report[] {
                shares.get(0).report(), shares.get(1).report()
            });
            if (meetings.size() > lag) {
                SharedTree.Report[] reports = meetings.remove();
                shares.forEach(share -> share.read(reports));
            }
            assertThat(Math.min(shares.get(0).bound(), best(searches))).isLessThanOrEqualTo(alone.objective() + 1e-6);
        }
        assertThat(trees).allMatch(Tree::isExhausted).allMatch(tree -> tree.nodes() > 0);
        assertThat(best(searches)).isEqualTo(alone.objective());
    }

    private static double best(List<Search> searches) {
        return Math.min(searches.get(0).objective(), searches.get(1).objective());
    }
}
