package dev.afp.engine;

import dev.afp.core.Search;
import dev.afp.core.Verdict;
import dev.afp.memory.Footprint;
import dev.afp.sparse.Abandoned;
import dev.afp.sparse.Budget;
import dev.afp.sparse.Team;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** An engine on each thread. The first leads, and the others help it. */
public final class Workers {
    private Workers() {}

    private static final class Worker implements Runnable, BooleanSupplier {
        /** Meetings start frequent, while news is, and space out to a few hundredths of a second. */
        private static final long FIRST_INTERVAL = 500_000;

        private static final long LONGEST_INTERVAL = 15_000_000;

        private final Exchange exchange;
        private final int number;
        private final Plan plan;
        private final Search search;
        private final Mailbox mailbox;
        private final Budget.Watch watch;
        private final long workBefore;
        private long nextMeeting;
        private Verdict verdict = Verdict.OPEN;

        Worker(Search parent, Plan plan, Exchange exchange, int number, int threads) {
            mailbox = new Mailbox(number, threads);
            this.exchange = exchange;
            this.number = number;
            this.plan = plan;
            watch = parent.budget.watch();
            workBefore = parent.budget.work();
            search = parent.fork(this, parent.random.split());
        }

        @Override
        public boolean getAsBoolean() {
            boolean over = false;
            try {
                while (!over && search.budget.work() >= nextMeeting) {
                    // A watch that holds the threads at some count of work must hold this one before it waits for them.
                    if (watch.stops(workBefore + nextMeeting)) {
                        return true;
                    }
                    nextMeeting +=
                            (long) Math.min(LONGEST_INTERVAL / mailbox.haste(), FIRST_INTERVAL + nextMeeting / 30.0);
                    over = mailbox.read(exchange.meet(number, mailbox.write(search, false)), search);
                }
            } catch (InterruptedException interrupt) {
                Thread.currentThread().interrupt();
                return true;
            }
            return over;
        }

        @Override
        public void run() {
            boolean ends = true;
            try {
                Engine engine = new Engine(plan, mailbox);
                verdict = number == 0 ? engine.lead(search, plan.pumpAlone()) : engine.help(search);
                ends = verdict != Verdict.OPEN || (number == 0 && !search.budget.exhausted());
            } catch (Abandoned stopped) {
                ends = false;
            } finally {
                // The last to leave goes on as the thread that started them.
                watch.addThreads(exchange.leave(number, mailbox.write(search, ends)) ? 0 : -1);
            }
        }
    }

    /** The search's sink must be thread-safe. One thread means the calling one alone. No more are used than the heap has room for. */
    public static Verdict run(Search search, Plan whole, int mostThreads) {
        int threads = mostThreads;
        long copy = Footprint.problem(search.problem);
        Plan plan = whole.beside(Footprint.model(search.problem) + copy);
        while (threads > 1 && !plan.forThread(threads).beside(copy).fitsEachPart(search.problem)) {
            threads--;
        }
        if (threads < mostThreads && plan.shortage() != null) {
            plan.shortage().fewerThreads(threads, mostThreads);
        }
        if (threads == 1) {
            return new Engine(plan, new Mailbox(0, 1)).lead(search, true);
        }
        Exchange exchange = new Exchange(threads);
        List<Worker> workers = new ArrayList<>();
        for (int number = 0; number < threads; number++) {
            workers.add(new Worker(search, plan.forThread(threads), exchange, number, threads));
        }
        search.budget.watch().addThreads(threads - 1);
        try {
            Team.run(List.copyOf(workers), threads);
        } finally {
            for (Worker worker : workers) {
                search.join(worker.search);
            }
        }
        for (Worker worker : workers) {
            if (worker.verdict != Verdict.OPEN) {
                return worker.verdict;
            }
        }
        return search.isClosed() ? Verdict.CLOSED : Verdict.OPEN;
    }
}
