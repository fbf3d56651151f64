package dev.millwright.app.engine;

import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ParallelJobsTest {
    @Test
    @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void anErrorDoesNotWaitForTheJobsBeforeIt() {
        Semaphore gate = new Semaphore(0);
        Error failure = new StackOverflowError();
        Supplier<String> held = () -> {
            gate.acquireUninterruptibly();
            return "held";
        };
        Supplier<String> broken = () -> {
            throw failure;
        };
        try {
            assertSame(
                    failure,
                    assertThrows(
                            Error.class,
                            () -> ParallelJobs.runAll(List.of(held, broken), "jobs", ProgressListener.silent())));
        } finally {
            gate.release();
        }
    }
}
