package dev.afp.memory;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shares what the host leaves free of the heap among the solves that run in it. This is the only state that solves share.
 * While there is room for all, each gets all that it can use, and the account changes no result. Otherwise each gets an
 * equal share, or waits for one that it can work with.
 */
public final class HeapAccount {
    public static final HeapAccount OF_THIS_JVM = new HeapAccount(new RuntimeGauge());

    /** This share of the heap is left free, for the host and the collector. */
    private static final double HEADROOM = 0.15;

    /** With less than this share free, a solve is recalled. */
    private static final double ALARM = 0.07;

    /** A holder is recalled if it has this many times its share. */
    private static final double UNFAIR = 1.5;

    /** What is left of a lease that has proved too large. */
    private static final double SHRINKING = 0.6;

    /** The length of a turn, where solves with deadlines must take turns. */
    private static final long TURN_NANOS = 1_000_000_000;

    /** A holder that has not polled for so long is in a callback, which may be the very solve that waits. */
    static final long BLOCKED_NANOS = 5_000_000_000L;

    private final HeapGauge gauge;
    private final List<Lease> holders = new ArrayList<>();

    /** Those without a solution first, and else in the order of their arrival. */
    private final List<Lease> waiting = new ArrayList<>();

    /** The part of the heap in use that belongs to no lease, as far as that is known. */
    private long host;

    HeapAccount(HeapGauge gauge) {
        this.gauge = gauge;
    }

    public Lease open(Demand demand, boolean hasDeadline) {
        return new Lease(this, demand, hasDeadline);
    }

    synchronized void take(Lease lease, long bytes) {
        lease.fixed = true;
        grant(lease, bytes);
    }

    synchronized Lease.Answer ask(Lease lease) {
        holders.remove(lease);
        enqueue(lease);
        Demand demand = lease.demand;
        long free = freeBeside(gauge.used());
        if (free >= demand.ample() && holders.isEmpty()) {
            host = gauge.used();
        }
        boolean measured = free < demand.ample() && measureHost();
        free = free >= demand.ample() ? free : freeBeside(Math.min(host, gauge.used()));
        if (Math.min(free, lease.ceiling) >= demand.ample()) {
            // What it may grow to must not depend on the garbage of the moment, or results would.
            return grant(lease, Math.min(Math.max(free, freeBeside(gauge.afterLastCollection())), lease.ceiling));
        }
        if (!waiting.get(0).equals(lease)) {
            return Lease.Answer.WAIT;
        }
        long total = free + reserved();
        long share = Math.min(shareOf(lease, total), lease.ceiling);
        if (share < demand.floor()) {
            return Lease.Answer.REFUSED;
        }
        if (free >= Math.min(share, Math.max(leastOf(lease, total), (long) (share / UNFAIR)))) {
            return grant(lease, Math.min(free, share));
        }
        if (makeWay(lease, total, free)) {
            return Lease.Answer.WAIT;
        }
        return free >= demand.floor() ? grant(lease, free) : measured ? Lease.Answer.REFUSED : Lease.Answer.WAIT;
    }

    private void enqueue(Lease lease) {
        if (!waiting.contains(lease)) {
            int place = waiting.size();
            while (!lease.hasSolution && place > 0 && waiting.get(place - 1).hasSolution) {
                place--;
            }
            waiting.add(place, lease);
        }
    }

    private Lease.Answer grant(Lease lease, long bytes) {
        waiting.remove(lease);
        holders.add(lease);
        lease.allowed = bytes;
        lease.reserved = Math.min(bytes, lease.demand.ample());
        lease.recalled = false;
        lease.lacksParts = false;
        lease.grantedAt = System.nanoTime();
        lease.polledAt = lease.grantedAt;
        return Lease.Answer.GRANTED;
    }

    /** Returns whether it could. Of what is live, the holders have between nothing and all that they have reserved. */
    private boolean measureHost() {
        if (!gauge.collect()) {
            return false;
        }
        long live = gauge.afterLastCollection();
        host = Math.min(live, Math.max(host, live - reserved()));
        return true;
    }

    /** What no lease has reserved, if the host takes so much. */
    private long freeBeside(long hostBytes) {
        long left = gauge.capacity() - hostBytes;
        return left - Math.min((long) (HEADROOM * gauge.capacity()), left / 2) - reserved();
    }

    private long reserved() {
        long sum = 0;
        for (Lease holder : holders) {
            sum += holder.reserved;
        }
        return sum;
    }

    /** An equal part of the total, but enough to work with. */
    private long shareOf(Lease lease, long total) {
        return Math.max(leastOf(lease, total), total / (holders.size() + waiting.size()));
    }

    /** Without a deadline it is worth waiting for the means of a proof. */
    private static long leastOf(Lease lease, long total) {
        Demand demand = lease.demand;
        return !lease.hasDeadline && demand.proving() <= total ? demand.proving() : demand.least();
    }

    /** Recalls a holder that should give way to the first in line. Returns whether any holder is worth waiting for. */
    private boolean makeWay(Lease first, long total, long free) {
        long now = System.nanoTime();
        boolean anyActive = false;
        Lease chosen = null;
        for (Lease holder : holders) {
            if (now - holder.polledAt > BLOCKED_NANOS) {
                continue;
            }
            if (holder.recalled) {
                return true;
            }
            anyActive |= !holder.fixed || free < first.demand.least();
            boolean turnIsOver = !first.hasSolution
                    || (first.hasDeadline && holder.hasDeadline && now - holder.grantedAt > TURN_NANOS);
            boolean givesWay = holder.reserved > UNFAIR * shareOf(holder, total)
                    || (holder.hasSolution && turnIsOver && total >= first.demand.floor());
            if (givesWay && !holder.fixed && (chosen == null || holder.reserved > chosen.reserved)) {
                chosen = holder;
            }
        }
        if (chosen != null) {
            chosen.recalled = true;
        }
        return anyActive;
    }

    /** Recalls the largest holder if the heap is nearly full, or this one if it could now have twice as much. */
    synchronized void review(Lease lease, long now) {
        // Most collections leave old garbage, so an alarm is confirmed by one that does not.
        Lease largest = largestToRecall() != null && measureHost() ? largestToRecall() : null;
        if (largest != null) {
            shrink(largest);
            largest.recalled = true;
        } else if (lease.lacksParts
                && waiting.isEmpty()
                && now - lease.grantedAt > TURN_NANOS
                && lease.allowed <= Math.min(freeBeside(Math.min(host, gauge.used())), lease.ceiling / 2)) {
            lease.recalled = true;
        }
    }

    /** Null unless the heap is nearly full, no memory is on its way back, and a holder could make a difference. */
    private @Nullable Lease largestToRecall() {
        long left = gauge.capacity() - gauge.afterLastCollection();
        if (left >= ALARM * gauge.capacity()) {
            return null;
        }
        Lease largest = null;
        for (Lease holder : holders) {
            if (holder.recalled) {
                return null;
            }
            if (!holder.fixed && holder.allowed > left && (largest == null || holder.reserved > largest.reserved)) {
                largest = holder;
            }
        }
        return largest;
    }

    /** Among others, the fault may be theirs, so it keeps what it needs to work. */
    synchronized void shrink(Lease lease) {
        lease.ceiling = Math.max((long) (SHRINKING * lease.allowed), holders.size() > 1 ? lease.demand.least() : 0);
    }

    synchronized void leave(Lease lease) {
        holders.remove(lease);
        waiting.remove(lease);
    }
}
