package dev.millwright.turned;

import dev.millwright.measure.Interval;
import java.util.List;

/** A body that has seats for fits. */
public interface Seated {
    List<Seat> seats();

    /** The greatest bore and the least outside diameter of the metal that carries a seat over a stretch of its z. */
    Interval wall(Step step, Interval stretch);

    default List<KeySlot> keyways(Step step) {
        return List.of();
    }
}
