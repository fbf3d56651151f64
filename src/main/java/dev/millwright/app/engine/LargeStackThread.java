package dev.millwright.app.engine;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Runs an evaluation where the longest chain of the deepest expressions has room, whatever the caller's stack. */
final class LargeStackThread {
    /** Only the part that is used takes memory. */
    private static final long BYTES = 256L << 20;

    private LargeStackThread() {}

    static <T> T run(Supplier<T> work) {
        FutureTask<T> task = new FutureTask<>(work::get);
        Thread thread = new Thread(null, task, "evaluation", BYTES);
        thread.start();
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return task.get();
                } catch (InterruptedException passedOn) {
                    // The work stops where it would on the caller's own thread, and never outlives the call.
                    interrupted = true;
                    thread.interrupt();
                }
            }
        } catch (ExecutionException failure) {
            throw ParallelJobs.unwrapped(failure);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
