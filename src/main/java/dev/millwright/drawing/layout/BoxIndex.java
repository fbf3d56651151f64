package dev.millwright.drawing.layout;

import dev.millwright.base.geometry.Box;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Things on a view, with their boxes in one array so that those near a place are found quickly. Lines come in chains, so
 * each bundle of neighbours in the list has a box too.
 */
final class BoxIndex<T> {
    private static final int BUNDLE = 16;

    private final List<T> items = new ArrayList<>();
    private double[] sides = new double[4 * 4 * BUNDLE];
    private double[] bundles = new double[4 * 4];

    void add(T item, Box box) {
        int at = 4 * items.size();
        if (at == sides.length) {
            sides = Arrays.copyOf(sides, 2 * at);
            bundles = Arrays.copyOf(bundles, 2 * bundles.length);
        }
        // The high sides are negated, so that a bundle keeps the least of each.
        sides[at] = box.x().low();
        sides[at + 1] = -box.x().high();
        sides[at + 2] = box.y().low();
        sides[at + 3] = -box.y().high();
        int bundle = 4 * (items.size() / BUNDLE);
        boolean first = items.size() % BUNDLE == 0;
        for (int side = 0; side < 4; side++) {
            bundles[bundle + side] = first ? sides[at + side] : Math.min(bundles[bundle + side], sides[at + side]);
        }
        items.add(item);
    }

    /** Those whose boxes come within the margin of this one. */
    List<T> near(Box box, double margin) {
        double left = margin - box.x().low();
        double right = box.x().high() + margin;
        double bottom = margin - box.y().low();
        double top = box.y().high() + margin;
        List<T> near = new ArrayList<>();
        int count = items.size();
        for (int first = 0, own = 0; first < count; first += BUNDLE, own += 4) {
            if (bundles[own] > right
                    || bundles[own + 1] > left
                    || bundles[own + 2] > top
                    || bundles[own + 3] > bottom) {
                continue;
            }
            int end = 4 * Math.min(count, first + BUNDLE);
            for (int at = 4 * first; at < end; at += 4) {
                if (sides[at] <= right && sides[at + 1] <= left && sides[at + 2] <= top && sides[at + 3] <= bottom) {
                    near.add(items.get(at / 4));
                }
            }
        }
        return near;
    }

    List<T> all() {
        return items;
    }
}
