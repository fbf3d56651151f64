package dev.millwright.benchmark;

import dev.millwright.base.geometry.Precision;
import dev.millwright.kernel.mesh.PlainBooleans;
import dev.millwright.kernel.mesh.Solids;
import dev.millwright.kernel.shape.Workpiece;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Times one part's plain booleans. It is a process of its own, since nothing else can stop JCSG within a cut. */
public final class Booleans {
    private static final int PATIENCE_SECONDS = 30;

    /** A part that takes less is cut again until then, so that it is timed warm too. */
    private static final double WARMING_SECONDS = 4;

    private static final long STACK_BYTES = 512L << 20;

    private Booleans() {}

    public static void main(String[] arguments) throws InterruptedException, ExecutionException {
        Workpiece workpiece = Warm.workpiece(arguments[0]);
        double exact = Solids.of(workpiece, Precision.CHORD).volume();
        PlainBooleans booleans = new PlainBooleans(workpiece, Precision.CHORD);
        FutureTask<PlainBooleans.Result> task = new FutureTask<>(() -> best(booleans));
        Thread thread = new Thread(null, task, "booleans", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        try {
            PlainBooleans.Result result = task.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
            System.out.printf(
                    Locale.ROOT, "%.3f s, %.2f %% of the volume", result.seconds(), 100 * result.volume() / exact);
        } catch (TimeoutException unfinished) {
            System.out.printf(Locale.ROOT, "%d of %d cuts in %d s", booleans.done(), booleans.cuts(), PATIENCE_SECONDS);
        }
    }

    private static PlainBooleans.Result best(PlainBooleans booleans) {
        PlainBooleans.Result best = booleans.cut();
        double spent = best.seconds();
        while (spent < WARMING_SECONDS) {
            PlainBooleans.Result again = booleans.cut();
            spent += again.seconds();
            best = again.seconds() < best.seconds() ? again : best;
        }
        return best;
    }
}
