package dev.afp;

import dev.afp.model.Solution;

/** The user's callbacks, wrapped so that the threads of a search have them run by the thread that called {@code solve}. */
final class HandedCallbacks implements Listener {
    private final Listener listener;
    private final SearchThread thread;

    HandedCallbacks(Listener listener, SearchThread thread) {
        this.listener = listener;
        this.thread = thread;
    }

    /** The options with their callbacks wrapped. */
    static Options wrap(Options options, SearchThread thread) {
        LazyRows lazyRows = options.values.lazyRows;
        UserCuts cuts = options.values.cuts;
        return options.with(copy -> {
            copy.lazyRows = lazyRows == null ? null : point -> thread.call(() -> lazyRows.violatedBy(point));
            copy.cuts = cuts == null ? null : point -> thread.call(() -> cuts.separate(point));
        });
    }

    @Override
    public void started(StartOutcome outcome) {
        thread.tell(() -> listener.started(outcome));
    }

    @Override
    public void improved(Improvement improvement, Solution solution) {
        thread.tell(() -> listener.improved(improvement, solution));
    }

    @Override
    public void progressed(Progress progress) {
        thread.post(() -> listener.progressed(progress));
    }

    @Override
    public void pumped(PumpIteration iteration) {
        thread.post(() -> listener.pumped(iteration));
    }

    @Override
    public void warned(String message) {
        thread.tell(() -> listener.warned(message));
    }

    @Override
    public boolean shouldStop() {
        return thread.call(listener::shouldStop);
    }
}
