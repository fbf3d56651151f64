package dev.millwright.app.cli;

import dev.millwright.app.engine.ProgressListener;
import java.io.Console;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.function.LongSupplier;

/** One line on a terminal that tells how far a long build has come, and is wiped when it ends. */
final class ProgressLine implements ProgressListener, AutoCloseable {
    /** A build that is over within this time shows nothing. */
    private static final long PATIENCE_NANOS = 1_000_000_000L;

    private final Optional<PrintWriter> terminal;
    private final LongSupplier clock;
    private final long start;
    private int width;

    ProgressLine(Optional<PrintWriter> terminal, LongSupplier clock) {
        this.terminal = terminal;
        this.clock = clock;
        start = clock.getAsLong();
    }

    /** On the terminal, if the output goes to one. */
    static ProgressLine open() {
        return new ProgressLine(
                Optional.ofNullable(System.console())
                        .filter(ProgressLine::isTerminal)
                        .map(Console::writer),
                System::nanoTime);
    }

    /** From Java 22 a pipe may have a console too, and the method that tells them apart is not in Java 17. */
    private static boolean isTerminal(Console console) {
        try {
            return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    @Override
    public synchronized void at(String stage, int done, int total) {
        if (clock.getAsLong() - start >= PATIENCE_NANOS) {
            show(stage + ": " + done + " of " + total);
        }
    }

    private void show(String words) {
        terminal.ifPresent(out -> {
            out.print("\r" + words + " ".repeat(Math.max(0, width - words.length())) + (words.isEmpty() ? "\r" : ""));
            out.flush();
        });
        width = words.length();
    }

    @Override
    public synchronized void close() {
        if (width > 0) {
            show("");
        }
    }
}
