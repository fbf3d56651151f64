package dev.millwright.model.turned;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** A feature that repeats at equal angles round the axis. */
interface CircularPattern extends TurnedFeature {
    /** Of the first, from +X. */
    double angle();

    int count();

    default List<Double> angles() {
        return IntStream.range(0, count())
                .mapToObj(i -> angle() + 360.0 * i / count())
                .toList();
    }

    @Override
    default OptionalDouble featureAngle() {
        return OptionalDouble.of(angle());
    }
}
