package dev.afp.engine;

import org.jspecify.annotations.Nullable;

/**
 * Where the threads meet, at fixed counts of their own work. At each meeting a thread posts its news, and reads what the
 * others posted a few meetings ago. What it knows at any point of its work is therefore the same in every run, and it waits
 * only for a thread that is further behind than that.
 */
final class Exchange {
    private static final int LAG = 3;

    /** No thread is more than the lag ahead of another, or reads further back than that. */
    private static final int KEPT = 2 * LAG + 2;

    private final Mailbox.@Nullable Post[][] posts;
    private final long[] meetings;
    private final boolean[] left;
    private int gone;

    Exchange(int members) {
        posts = new Mailbox.Post[members][KEPT];
        meetings = new long[members];
        left = new boolean[members];
    }

    /** Returns what each member, this one too, posted at one earlier meeting; nothing at the first few. */
    synchronized Mailbox.@Nullable Post[] meet(int member, Mailbox.Post post) throws InterruptedException {
        long wanted = meetings[member] - LAG;
        publish(member, post);
        Mailbox.@Nullable Post[] news = new Mailbox.Post[posts.length];
        for (int other = 0; other < posts.length && wanted >= 0; other++) {
            while (meetings[other] <= wanted && !left[other]) {
                wait();
            }
            news[other] = posts[other][(int) (Math.min(wanted, meetings[other] - 1) % KEPT)];
        }
        return news;
    }

    /** The last post stands for all later meetings. Returns whether all members have left. */
    synchronized boolean leave(int member, Mailbox.Post post) {
        left[member] = true;
        publish(member, post);
        return ++gone == left.length;
    }

    private void publish(int member, Mailbox.Post post) {
        posts[member][(int) (meetings[member]++ % KEPT)] = post;
        notifyAll();
    }
}
