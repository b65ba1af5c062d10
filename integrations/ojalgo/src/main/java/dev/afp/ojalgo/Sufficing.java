package dev.afp.ojalgo;

import dev.afp.Improvement;
import dev.afp.Listener;
import dev.afp.Progress;
import dev.afp.PumpIteration;
import dev.afp.Result;
import dev.afp.StartOutcome;
import dev.afp.model.Model;
import dev.afp.model.Solution;

/** Ends a search that has a solution once it has run for long enough, and passes everything on. */
final class Sufficing implements Listener {
    private final double enough;
    private final Listener next;
    private boolean solved;
    private double seconds;

    Sufficing(double enough, Listener next) {
        this.enough = enough;
        this.next = next;
    }

    @Override
    public void began(Model model) {
        next.began(model);
    }

    @Override
    public void started(StartOutcome outcome) {
        next.started(outcome);
    }

    @Override
    public void ended(Result result) {
        next.ended(result);
    }

    @Override
    public void improved(Improvement improvement, Solution solution) {
        solved = true;
        seconds = improvement.seconds();
        next.improved(improvement, solution);
    }

    @Override
    public void progressed(Progress progress) {
        seconds = progress.seconds();
        next.progressed(progress);
    }

    @Override
    public void pumped(PumpIteration iteration) {
        next.pumped(iteration);
    }

    @Override
    public void warned(String message) {
        next.warned(message);
    }

    @Override
    public boolean shouldStop() {
        return (solved && seconds >= enough) || next.shouldStop();
    }
}
