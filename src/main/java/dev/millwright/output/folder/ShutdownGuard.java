package dev.millwright.output.folder;

import dev.millwright.base.check.Refusal;
import java.util.concurrent.Semaphore;

/** Makes Ctrl-C, or a request to terminate, wait until a piece of work has ended. */
final class ShutdownGuard {
    private final Semaphore ended = new Semaphore(0);
    private final Thread waiter = new Thread(ended::acquireUninterruptibly);

    private ShutdownGuard() {}

    static ShutdownGuard begin() {
        ShutdownGuard guard = new ShutdownGuard();
        try {
            Runtime.getRuntime().addShutdownHook(guard.waiter);
        } catch (IllegalStateException stopping) {
            throw new Refusal("the build was stopped before it wrote these files", "run it again");
        }
        return guard;
    }

    void end() {
        ended.release();
        try {
            Runtime.getRuntime().removeShutdownHook(waiter);
        } catch (IllegalStateException stopping) {
            // The shutdown hook is already running, and has just been released.
        }
    }
}
