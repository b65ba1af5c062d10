package dev.afp.schedule;

import java.util.Collections;

/**
 * Lets members work in rounds on a few threads, with a meeting after each round. What a meeting decides takes effect one round
 * late, so a member waits only if another is a whole round behind, and still nothing depends on the threads.
 */
public final class Rounds {
    /** The work of the members. */
    public interface Course {
        /** It follows the member's round before, and the meeting after the round before that. */
        void run(int member, int round);

        /** All members have ended the round; some may be in the next. Unless it returns true, the next is the last. */
        boolean meet(int round);
    }

    private static final long NONE = -1;

    private final Course course;
    private final int members;

    /** The number of rounds that each member has ended. */
    private final int[] ended;

    private int meetings;
    private int lastRound = Integer.MAX_VALUE;

    /** Turns are handed out in order: turn t is round t / members of member t % members. */
    private long nextTurn;

    private Rounds(Course course, int members) {
        this.course = course;
        this.members = members;
        ended = new int[members];
    }

    /** Failures and interrupts are treated as in {@link Team#run}. */
    public static void run(Course course, int members, int threads) {
        Rounds rounds = new Rounds(course, members);
        Team.run(Collections.nCopies(members, rounds::work), threads);
    }

    private void work() {
        try {
            for (long turn = take(); turn != NONE; turn = take()) {
                course.run((int) (turn % members), (int) (turn / members));
                end((int) (turn % members));
            }
        } catch (RuntimeException | Error failure) {
            callOff();
            throw failure;
        }
    }

    /** A thread that is interrupted while it waits leaves the rest to the one that it waits for. */
    private synchronized long take() {
        while (nextTurn / members <= lastRound) {
            long round = nextTurn / members;
            if (ended[(int) (nextTurn % members)] == round && meetings + 1 >= round) {
                return nextTurn++;
            }
            try {
                wait();
            } catch (InterruptedException interrupt) {
                Thread.currentThread().interrupt();
                return NONE;
            }
        }
        return NONE;
    }

    private synchronized void end(int member) {
        ended[member]++;
        int least = Integer.MAX_VALUE;
        for (int count : ended) {
            least = Math.min(least, count);
        }
        if (meetings < least && meetings <= lastRound) {
            lastRound = course.meet(meetings) ? lastRound : Math.min(lastRound, meetings + 1);
            meetings++;
        }
        notifyAll();
    }

    private synchronized void callOff() {
        lastRound = -1;
        notifyAll();
    }
}
