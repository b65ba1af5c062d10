package dev.afp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import dev.afp.SmallMips;
import dev.afp.core.Search;
import dev.afp.presolve.Reduction;
import dev.afp.problem.Problem;
import dev.afp.sparse.Team;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ExchangeTest {
    private static final int LAG = 3;
    private static final int MEETINGS = 200;

    /** Its objective tells the meeting at which it was posted. */
    private static Mailbox.Post post(int meeting) {
        return new Mailbox.Post(null, meeting, List.of(), null, null, null, null, 0, null, null, false);
    }

    @Property(seed = "1", tries = 20)
    void eachThreadReadsTheSameMeetingWhateverTheirPace(@ForAll Random random) {
        int members = 2 + random.nextInt(7);
        int[] last = random.ints(members, 1, MEETINGS).toArray();
        Exchange exchange = new Exchange(members);
        List<Runnable> threads = IntStream.range(0, members)
                .<Runnable>mapToObj(member -> () -> attend(exchange, member, last))
                .toList();

        assertThatNoException().isThrownBy(() -> Team.run(threads, members));
    }

    private static void attend(Exchange exchange, int member, int[] last) {
        try {
            for (int meeting = 0; meeting < last[member]; meeting++) {
                Mailbox.Post[] news = exchange.meet(member, post(meeting));
                for (int other = 0; other < last.length; other++) {
                    Double heard = news[other] == null ? null : news[other].objective();
                    assertThat(heard)
                            .isEqualTo(meeting < LAG ? null : (Double) (double) Math.min(meeting - LAG, last[other]));
                }
            }
        } catch (InterruptedException interrupt) {
            throw new IllegalStateException(interrupt);
        } finally {
            exchange.leave(member, post(last[member]));
        }
    }

    @Test
    void aMeetingPassesOnTheIncumbentAndEachClauseOnce() {
        Problem problem = Problem.of(SmallMips.hardKnapsack(5));
        Search[] whole = {SmallMips.search(problem, 0), SmallMips.search(problem, 1)};
        Mailbox[] mailboxes = {new Mailbox(0, 2), new Mailbox(1, 2)};
        Search sender = mailboxes[0].enter(Reduction.none(problem), whole[0]);
        Search reader = mailboxes[1].enter(Reduction.none(problem), whole[1]);
        sender.offer(new double[problem.columnCount], "test");
        sender.pool.conflicts.add(new int[] {1, 0, 3, 0});
        Mailbox.Post[] posts = {mailboxes[0].write(whole[0], false), null};
        sender.pool.conflicts.add(new int[] {5, 0});

        assertThat(mailboxes[1].read(posts, whole[1])).isFalse();
        mailboxes[1].read(posts, whole[1]);

        assertThat(reader.objective()).isZero();
        assertThat(reader.pool.conflicts.size()).isEqualTo(1);
        assertThat(reader.pool.conflicts.get(0)).containsExactly(1, 0, 3, 0);
    }
}
