package dev.afp.cli;

import dev.afp.Options;
import dev.afp.model.Sense;
import java.io.File;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What a CBC command line asks for. A word may have dashes before it, be cut short, and take its value after a = sign. */
final class CbcArguments {
    /** The words, each with a ! where it may be cut short. */
    private enum Word {
        MAXIMIZE(false, "max!imize", "maximise"),
        MINIMIZE(false, "min!imize", "minimise"),
        SOLVE(false, "solv!e", "branch!andcut"),
        RELAX(false, "initials!olve", "duals!implex", "primals!implex", "barr!ier", "either!simplex"),
        NOTHING(false, "stop", "quit", "exit", "end", "version", "stat!istics"),
        AMPL(false, "ampl"),
        DIRECTION(true, "direction"),
        IMPORT(true, "import"),
        SECONDS(true, "sec!onds"),
        GAP(true, "ratio!gap"),
        ABSOLUTE_GAP(true, "allow!ablegap"),
        NODES(true, "maxn!odes"),
        SOLUTIONS(true, "maxso!lutions"),
        CUTOFF(true, "cuto!ff"),
        THREADS(true, "thread!s"),
        SEED(true, "randoms!eed", "randomc!bcseed"),
        PRESOLVE(true, "presolve"),
        START(true, "mips!tart"),
        BASIS_IN(true, "basisi!n"),
        BASIS_OUT(true, "basiso!ut"),
        PRINTING(true, "printi!ngoptions"),
        SOLUTION(true, "solu!tion"),
        ENCODING(true, "encoding"),
        TIME_MODE(true, "timem!ode");

        private final boolean takesValue;
        private final String spellings;

        Word(boolean takesValue, String... spellings) {
            this.takesValue = takesValue;
            this.spellings = String.join(" ", spellings);
        }

        static @Nullable Word of(String text) {
            for (Word word : values()) {
                for (String spelling : word.spellings.split(" ", -1)) {
                    if (spelling.replace("!", "").startsWith(text) && text.startsWith(spelling.split("!", -1)[0])) {
                        return word;
                    }
                }
            }
            return null;
        }
    }

    final OutputFiles files = new OutputFiles();
    /** CBC proves the optimum exactly unless it is given a gap. */
    Options options = Limits.withWholeHeap().withGap(0);

    /** The limit for the whole command. */
    double seconds = Double.POSITIVE_INFINITY;

    Charset encoding = StandardCharsets.UTF_8;

    @Nullable
    String source;

    @Nullable
    Sense sense;

    @Nullable
    Path start;

    @Nullable
    Path basisIn;

    @Nullable
    Path basisOut;

    boolean allLines;
    boolean asksForAmpl;

    /** Whether the line does more than ask what the program is. */
    boolean wantsResult;

    private final Console console;
    private final ArrayDeque<String> rest;

    CbcArguments(List<String> arguments, Console console) {
        this.console = console;
        rest = new ArrayDeque<>(arguments);
        try {
            while (!rest.isEmpty()) {
                parse(rest.remove());
            }
        } catch (IllegalArgumentException outOfRange) {
            throw new Refusal(String.valueOf(outOfRange.getMessage()));
        }
    }

    private static String name(String argument) {
        return argument.replaceFirst("^--?", "").split("=", 2)[0].toLowerCase(Locale.ROOT);
    }

    private void parse(String argument) {
        Word word = Word.of(name(argument));
        boolean dashed = argument.startsWith("-") && argument.length() > 1;
        boolean likeFile = argument.equals("-")
                || new File(argument).isFile()
                || (argument.contains(".") && !argument.contains("="));
        if (word == null && source == null && !dashed && likeFile) {
            source = argument;
            wantsResult = true;
            return;
        }
        String value = argument.contains("=") ? argument.substring(argument.indexOf('=') + 1) : null;
        if (word == null) {
            ignore(argument, value == null && nextIsValue() ? " " + rest.remove() : "");
        } else if (!word.takesValue) {
            act(word);
        } else if (value == null && rest.isEmpty()) {
            throw new Refusal("'" + argument + "' needs a value; see afp cbc --help");
        } else {
            set(word, name(argument), value == null ? rest.remove() : value);
        }
    }

    /** Of an unknown word it is not known whether it takes a value. It never takes a word that means something. */
    private boolean nextIsValue() {
        String next = rest.peek();
        return next != null
                && !next.matches("--?[A-Za-z].*")
                && Word.of(name(next)) == null
                && (source != null || !new File(next).isFile());
    }

    private void ignore(String argument, String value) {
        console.warn(
                "CBC's option '" + argument.replaceFirst("^--?", "") + value + "' has no counterpart, and is ignored");
    }

    private void act(Word word) {
        switch (word) {
            case MAXIMIZE -> sense = Sense.MAXIMIZE;
            case MINIMIZE -> sense = Sense.MINIMIZE;
            case SOLVE, RELAX -> {
                options = options.withRelaxation(word == Word.RELAX);
                wantsResult = true;
            }
            default -> asksForAmpl |= word == Word.AMPL;
        }
    }

    /** CBC takes -1 for no limit. */
    private static long countOrNone(String name, String value) {
        return value.equals("-1") ? Long.MAX_VALUE : Arguments.count(name, value);
    }

    /** CBC's own default, 1e50, is none. */
    private Options withCutoff(double cutoff) {
        return Math.abs(cutoff) < 1e50 ? options.withCutoff(cutoff) : options;
    }

    private void set(Word word, String name, String value) {
        wantsResult |= word == Word.IMPORT || word == Word.SOLUTION;
        switch (word) {
            case DIRECTION -> {
                Word direction = Word.of(value.toLowerCase(Locale.ROOT));
                if (direction != Word.MAXIMIZE && direction != Word.MINIMIZE) {
                    throw new Refusal("direction must be min or max, not '" + value + "'");
                }
                act(direction);
            }
            case IMPORT -> source = value;
            // CBC's own default, -1, is no limit.
            case SECONDS -> seconds = Arguments.number(name, value.matches("-1(\\.0*)?") ? "inf" : value);
            case ENCODING -> encoding = Arguments.charset(name, value);
            case GAP -> options = options.withGap(Arguments.number(name, value));
            case ABSOLUTE_GAP -> options = options.withAbsoluteGap(Arguments.number(name, value));
            case NODES -> options = options.withNodeLimit(countOrNone(name, value));
            case SOLUTIONS -> options = options.withSolutionLimit(countOrNone(name, value));
            case CUTOFF -> options = withCutoff(Arguments.signed(name, value));
            case THREADS -> options = options.withThreads(Math.max(1, (int) Arguments.number(name, value) % 100));
            case SEED -> options = options.withSeed((long) Arguments.number(name, value));
            case PRESOLVE -> options = options.withPresolve(!value.equalsIgnoreCase("off"));
            case START -> start = Path.of(value);
            case BASIS_IN -> basisIn = Path.of(value);
            case BASIS_OUT -> basisOut = Path.of(value);
            case PRINTING -> allLines = value.equalsIgnoreCase("all");
            case SOLUTION -> files.solution = Path.of(value);
            default -> {
                // Limits are always on elapsed time.
            }
        }
    }
}
