package dev.millwright.model.turned;

import dev.millwright.base.geometry.Interval;
import java.util.List;

/** A body that has seats for fits. */
public interface Seated {
    List<Seat> seats();

    /** The greatest bore and the least outside diameter of the metal that carries a seat over a stretch of its z. */
    Interval wall(Step step, Interval stretch);

    default List<KeywayExtent> keyways(Step step) {
        return List.of();
    }
}
