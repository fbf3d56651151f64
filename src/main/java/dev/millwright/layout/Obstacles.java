package dev.millwright.layout;

import dev.millwright.measure.Box;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Things on a view, with their boxes in one array so that those near a place are found quickly. */
final class Obstacles<T> {
    private final List<T> items = new ArrayList<>();
    private double[] sides = new double[256];

    void add(T item, Box box) {
        int at = 4 * items.size();
        if (at == sides.length) {
            sides = Arrays.copyOf(sides, 2 * at);
        }
        sides[at] = box.x().low();
        sides[at + 1] = box.x().high();
        sides[at + 2] = box.y().low();
        sides[at + 3] = box.y().high();
        items.add(item);
    }

    /** Those whose boxes come within the margin of this one. */
    List<T> near(Box box, double margin) {
        double left = box.x().low() - margin;
        double right = box.x().high() + margin;
        double bottom = box.y().low() - margin;
        double top = box.y().high() + margin;
        List<T> near = new ArrayList<>();
        int end = 4 * items.size();
        for (int at = 0; at < end; at += 4) {
            if (sides[at] <= right && sides[at + 1] >= left && sides[at + 2] <= top && sides[at + 3] >= bottom) {
                near.add(items.get(at / 4));
            }
        }
        return near;
    }

    List<T> all() {
        return items;
    }
}
