package dev.afp.cli;

import dev.afp.Conflict;
import dev.afp.Improvement;
import dev.afp.Listener;
import dev.afp.Progress;
import dev.afp.PumpIteration;
import dev.afp.Repair;
import dev.afp.Result;
import dev.afp.html.Report;
import dev.afp.io.text.OutputFile;
import dev.afp.model.Solution;
import dev.afp.report.Csv;
import dev.afp.report.ProgressLog;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Everything that listens to one solve on the command line: the log, the trace and the report. */
final class Audience implements Listener, AutoCloseable {
    private final Console console;
    private final OutputFiles files;
    private final @Nullable ProgressLog log;
    private final @Nullable Report report;
    private @Nullable OutputFile trace;

    /** A trace that cannot be written must not cost the solution, so the failure waits until the end. */
    private @Nullable IOException traceFailure;

    /** Without a log, no progress is shown. */
    Audience(Console console, @Nullable ProgressLog log, OutputFiles files, String title) {
        this.console = console;
        this.files = files;
        this.log = log;
        report = files.report == null ? null : new Report(title);
        Path traceFile = files.trace;
        if (traceFile != null) {
            try {
                trace = new OutputFile(traceFile);
            } catch (IOException failure) {
                throw Refusal.cannot("write", traceFile, failure);
            }
            appendToTrace(Csv.TRACE_HEADER);
        }
    }

    @Override
    public void improved(Improvement improvement, Solution solution) {
        if (log != null) {
            log.improved(improvement, solution);
        }
    }

    @Override
    public void progressed(Progress progress) {
        if (log != null) {
            log.progressed(progress);
        }
        if (report != null) {
            report.progressed(progress);
        }
    }

    @Override
    public void pumped(PumpIteration iteration) {
        if (trace != null) {
            appendToTrace(Csv.traceRow(iteration));
        }
        if (report != null) {
            report.pumped(iteration);
        }
    }

    private void appendToTrace(String text) {
        try {
            if (trace != null && traceFailure == null) {
                trace.writer().write(text);
            }
        } catch (IOException failure) {
            traceFailure = failure;
        }
    }

    @Override
    public void warned(String message) {
        endProgress();
        console.warn(message);
    }

    void endProgress() {
        if (log != null) {
            log.clear();
        }
    }

    void writeFiles(Result result, @Nullable Conflict conflict, @Nullable Repair repair) {
        Path reportFile = files.report;
        if (reportFile != null && report != null) {
            Report explained = conflict == null ? report : report.withConflict(conflict);
            Report page = repair == null ? explained : explained.withRepair(repair);
            Console.write(reportFile, () -> page.write(result, reportFile));
        }
        if (files.trace != null && trace != null) {
            if (traceFailure != null) {
                throw Refusal.cannot("write", files.trace, traceFailure);
            }
            Console.write(files.trace, trace::commit);
        }
    }

    @Override
    public void close() {
        if (files.trace != null && trace != null) {
            Console.write(files.trace, trace::close);
        }
    }
}
