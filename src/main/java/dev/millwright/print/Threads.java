package dev.millwright.print;

import dev.millwright.body.Body;
import dev.millwright.body.Threading;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Placement;
import dev.millwright.turned.Contour;
import dev.millwright.turned.Seat;
import dev.millwright.turned.Seated;
import java.util.ArrayList;
import java.util.List;

/** Finds every screw thread of a body. */
final class Threads {
    private Threads() {}

    /** A tapped hole is a seat too, and may be listed twice. */
    static List<Threading> of(Body body) {
        List<Threading> threads = new ArrayList<>(body.otherThreads());
        body.holes().values().stream()
                .flatMap(List::stream)
                .forEach(hole -> hole.thread()
                        .ifPresent(thread -> threads.add(new Threading(
                                thread,
                                true,
                                Placement.of(hole.mouth(), hole.inward().anyPerpendicular(), hole.inward()),
                                new Interval(0, hole.length())))));
        for (Seat seat : body instanceof Seated seated ? seated.seats() : List.<Seat>of()) {
            if (seat.step().contour() instanceof Contour.Threaded threaded) {
                seat.frames()
                        .forEach(frame -> threads.add(
                                new Threading(threaded.thread(), seat.step().internal(), frame, threaded.stretch())));
            }
        }
        return threads;
    }
}
