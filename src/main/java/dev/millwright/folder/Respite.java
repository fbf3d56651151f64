package dev.millwright.folder;

import dev.millwright.measure.Refusal;
import java.util.concurrent.Semaphore;

/** A stretch of work that Ctrl-C, or a request to terminate, waits for. */
final class Respite {
    private final Semaphore ended = new Semaphore(0);
    private final Thread waiter = new Thread(ended::acquireUninterruptibly);

    private Respite() {}

    static Respite begin() {
        Respite respite = new Respite();
        try {
            Runtime.getRuntime().addShutdownHook(respite.waiter);
        } catch (IllegalStateException stopping) {
            throw new Refusal("the build was stopped before it wrote these files", "run it again");
        }
        return respite;
    }

    void end() {
        ended.release();
        try {
            Runtime.getRuntime().removeShutdownHook(waiter);
        } catch (IllegalStateException stopping) {
            // The waiter is running, and has just been let go.
        }
    }
}
