package dev.afp.portfolio;

import dev.afp.search.Search;
import dev.afp.search.Team;
import dev.afp.search.Verdict;
import dev.afp.sparse.Abandoned;
import dev.afp.sparse.Rng;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** A portfolio on each thread. The first is the one that a single thread runs; every fourth from the third on leans to the tree, and the others to the heuristics. */
public final class Workers {
    private Workers() {}

    private static final class Worker implements Runnable, BooleanSupplier {
        /** Meetings start frequent, while improvements are, and space out to about a tenth of a second. */
        private static final long FIRST_INTERVAL = 10_000_000;

        private static final long LONGEST_INTERVAL = 60_000_000;

        /** The first works alone for so long: small models end sooner, and a fresh JVM needs a core for its compiler. */
        private static final long SOLO_WORK = 300_000_000;

        private final Exchange exchange;
        private final int number;
        private final Plan plan;
        private final Search search;
        private long nextMeeting;
        private long interval = FIRST_INTERVAL;
        private Verdict verdict = Verdict.OPEN;

        Worker(Search parent, Plan plan, Exchange exchange, int number, Rng others) {
            this.exchange = exchange;
            this.number = number;
            this.plan = plan;
            search = parent.fork(this, 1, number == 0 ? parent.random : others.split());
            nextMeeting = number == 0 ? SOLO_WORK : 0;
        }

        @Override
        public boolean getAsBoolean() {
            boolean over = false;
            while (!over && search.budget.work() >= nextMeeting) {
                nextMeeting += interval;
                interval = Math.min(LONGEST_INTERVAL, interval + interval / 8);
                over = exchange.meet(search, number);
            }
            return over;
        }

        @Override
        public void run() {
            boolean ends = true;
            try {
                verdict = search.budget.stopped() ? Verdict.OPEN : new Portfolio(plan).run(search);
                ends = verdict != Verdict.OPEN || !search.budget.exhausted();
            } catch (Abandoned stopped) {
                ends = false;
            } finally {
                exchange.leave(search, number, ends);
            }
        }
    }

    /** The search's sink must be thread-safe. One thread means the calling one alone. No more are used than the heap has room for. */
    public static Verdict run(Search search, Plan plan, int mostThreads) {
        int threads = mostThreads;
        while (threads > 1 && !plan.affords(threads, search.problem)) {
            threads--;
        }
        if (threads == 1) {
            return new Portfolio(plan).run(search);
        }
        Exchange exchange = new Exchange(threads);
        List<Worker> workers = new ArrayList<>();
        Rng others = search.random.twin();
        for (int number = 0; number < threads; number++) {
            double treeWeight = plan.treeWeight() * (number == 0 ? 1 : number % 4 == 2 ? 3 : 0.1);
            workers.add(new Worker(search, plan.forThread(treeWeight, threads), exchange, number, others));
        }
        try {
            Team.run(List.copyOf(workers), threads);
        } finally {
            workers.forEach(worker -> search.join(worker.search));
        }
        for (Worker worker : workers) {
            if (worker.verdict != Verdict.OPEN) {
                return worker.verdict;
            }
        }
        return search.isClosed() ? Verdict.CLOSED : Verdict.OPEN;
    }
}
