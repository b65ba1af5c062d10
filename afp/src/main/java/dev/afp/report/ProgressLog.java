package dev.afp.report;

import dev.afp.Improvement;
import dev.afp.Listener;
import dev.afp.Progress;
import dev.afp.io.text.BadInput;
import dev.afp.model.Model;
import dev.afp.model.Sense;
import dev.afp.model.Solution;
import java.io.PrintWriter;
import java.util.OptionalDouble;

/**
 * A line for each improvement, and a sign of life. In a log file that is a line every few seconds; on a terminal it is
 * one status line that is rewritten in place.
 */
public final class ProgressLog implements Listener {
    private static final double QUIET_SECONDS = 3;

    private final PrintWriter out;
    private final boolean terminal;
    private final double sign;
    private OptionalDouble bound = OptionalDouble.empty();
    private double lastLine;
    private int statusLength;
    private boolean headed;

    public ProgressLog(Model model, PrintWriter out, boolean terminal) {
        this.out = out;
        this.terminal = terminal;
        sign = model.sense() == Sense.MAXIMIZE ? -1 : 1;
        out.println(BadInput.printable(model + "; " + Display.lowerCase(model.sense())));
        out.flush();
    }

    /** For a run that nothing else will end before its proof. */
    public void sayHowToStop(boolean savesSolution) {
        out.println("No limit is set. Ctrl-C stops the search and "
                + (savesSolution
                        ? "writes the best solution so far."
                        : "reports the best solution so far; --solution FILE would keep it."));
        out.flush();
    }

    @Override
    public void improved(Improvement improvement, Solution solution) {
        double objective = improvement.objective();
        double gap = Math.max(0, sign * (objective - bound.orElse(Double.NaN))) / Math.abs(objective);
        OptionalDouble shownGap = Double.isFinite(gap) ? OptionalDouble.of(gap) : OptionalDouble.empty();
        line(
                improvement.seconds(),
                row(improvement.seconds(), Display.figure(objective), shownGap, improvement.source()));
    }

    @Override
    public void progressed(Progress progress) {
        bound = progress.bound();
        String note = progress.nodes() > 0 ? "(searching, " + progress.nodes() + " nodes)" : "(searching)";
        if (terminal) {
            String status = row(progress.seconds(), Display.figure(progress.objective()), progress.gap(), note);
            clear();
            out.print(status);
            out.flush();
            statusLength = status.length();
        } else if (progress.seconds() - lastLine >= QUIET_SECONDS) {
            line(
                    progress.seconds(),
                    row(progress.seconds(), Display.figure(progress.objective()), progress.gap(), note));
        }
    }

    private String row(double seconds, String objective, OptionalDouble gap, String note) {
        if (!headed) {
            headed = true;
            out.println(columns("seconds", "best found", "best possible", "gap", "found by"));
        }
        return columns(Display.decimals(seconds, 2), objective, Display.figure(bound), Display.percent(gap), note);
    }

    private static String columns(String seconds, String objective, String bound, String gap, String note) {
        return Display.rightAligned(seconds, 9) + Display.rightAligned(objective, 17) + Display.rightAligned(bound, 17)
                + Display.rightAligned(gap, 10) + "  " + note;
    }

    private void line(double seconds, String text) {
        clear();
        out.println(text);
        out.flush();
        lastLine = seconds;
    }

    /** Wipes the status line, so that something else can be printed. */
    public void clear() {
        if (statusLength > 0) {
            out.print("\r" + " ".repeat(statusLength) + "\r");
            out.flush();
            statusLength = 0;
        }
    }
}
