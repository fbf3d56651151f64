package dev.millwright.body;

import dev.millwright.measure.Interval;
import dev.millwright.measure.Placement;
import dev.millwright.standards.ScrewThread;

/**
 * A screw thread on a part, which its solid has as a plain cylinder.
 *
 * @param frame one whose z is the thread's axis
 * @param stretch the z of that frame over which it runs
 */
public record Threading(ScrewThread thread, boolean internal, Placement frame, Interval stretch) {
    public Threading placed(Placement outer) {
        return new Threading(thread, internal, outer.place(frame), stretch);
    }
}
