package dev.millwright.base.geometry;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/**
 * The spatial index: a static R-tree of numbered boxes, packed along a Morton curve. Unlike the trees of JTS it has a
 * third dimension, sorts plain numbers, and can stop at the first box that will do.
 */
public final class BoxTree {
    /** Each box is stored as its minimum x, y and z, then its maximum x, y and z. */
    private static final int SIDES = 6;

    private static final int FAN = 8;
    private static final int GRID = 1023;

    /** The boxes in their packed order, and then each coarser level of boxes round them. */
    private final double[][] levels;

    private final int[] numbers;

    /** Gathers boxes, which are numbered from zero as they come. */
    public static final class Builder {
        private double[] sides = new double[SIDES * FAN];
        private int count;

        /** Adds the box between two corners. */
        public void add(Vec3 low, Vec3 high) {
            int at = SIDES * count++;
            if (at == sides.length) {
                sides = Arrays.copyOf(sides, 2 * at);
            }
            sides[at] = low.x();
            sides[at + 1] = low.y();
            sides[at + 2] = low.z();
            sides[at + 3] = high.x();
            sides[at + 4] = high.y();
            sides[at + 5] = high.z();
        }

        public BoxTree build() {
            return new BoxTree(sides, count);
        }
    }

    private BoxTree(double[] sides, int count) {
        numbers = order(sides, count);
        int height = 1;
        for (int boxes = count; boxes > FAN; boxes = (boxes + FAN - 1) / FAN) {
            height++;
        }
        levels = new double[height][];
        levels[0] = new double[SIDES * count];
        for (int i = 0; i < count; i++) {
            System.arraycopy(sides, SIDES * numbers[i], levels[0], SIDES * i, SIDES);
        }
        for (int level = 1; level < height; level++) {
            levels[level] = enclosing(levels[level - 1], levels[level - 1].length / SIDES, FAN);
        }
    }

    /** The bounding box of each {@code run} consecutive boxes. */
    private static double[] enclosing(double[] boxes, int count, int run) {
        double[] outer = new double[SIDES * ((count + run - 1) / run)];
        for (int i = 0; i < count; i++) {
            int own = SIDES * i;
            int round = SIDES * (i / run);
            boolean first = i % run == 0;
            for (int axis = 0; axis < 3; axis++) {
                if (first || boxes[own + axis] < outer[round + axis]) {
                    outer[round + axis] = boxes[own + axis];
                }
                if (first || boxes[own + axis + 3] > outer[round + axis + 3]) {
                    outer[round + axis + 3] = boxes[own + axis + 3];
                }
            }
        }
        return outer;
    }

    private static int[] order(double[] sides, int count) {
        if (count == 0) {
            return new int[0];
        }
        double[] all = enclosing(sides, count, count);
        double size = Math.max(all[3] - all[0], Math.max(all[4] - all[1], all[5] - all[2]));
        double scale = size > 0 ? GRID / size : 0;
        long[] keys = new long[count];
        for (int i = 0; i < count; i++) {
            long key = 0;
            for (int axis = 0; axis < 3; axis++) {
                double middle = (sides[SIDES * i + axis] + sides[SIDES * i + axis + 3]) / 2;
                key |= spread((int) ((middle - all[axis]) * scale)) << axis;
            }
            keys[i] = (key << Integer.SIZE) | i;
        }
        Arrays.sort(keys);
        int[] order = new int[count];
        for (int i = 0; i < count; i++) {
            order[i] = (int) keys[i];
        }
        return order;
    }

    /** Ten bits with two zeros after each. */
    private static long spread(int cell) {
        long bits = cell & GRID;
        bits = (bits | (bits << 16)) & 0x030000FF;
        bits = (bits | (bits << 8)) & 0x0300F00F;
        bits = (bits | (bits << 4)) & 0x030C30C3;
        return (bits | (bits << 2)) & 0x09249249;
    }

    /** Whether any box that meets the query box passes the test. It stops at the first that does. */
    public boolean any(Vec3 low, Vec3 high, IntPredicate taken) {
        return any(levels.length - 1, 0, low, high, taken);
    }

    private boolean any(int level, int first, Vec3 low, Vec3 high, IntPredicate taken) {
        double[] boxes = levels[level];
        int end = Math.min(first + FAN, boxes.length / SIDES);
        for (int i = end - 1; i >= first; i--) {
            int at = SIDES * i;
            if (boxes[at] <= high.x()
                    && boxes[at + 3] >= low.x()
                    && boxes[at + 1] <= high.y()
                    && boxes[at + 4] >= low.y()
                    && boxes[at + 2] <= high.z()
                    && boxes[at + 5] >= low.z()
                    && (level == 0 ? taken.test(numbers[i]) : any(level - 1, FAN * i, low, high, taken))) {
                return true;
            }
        }
        return false;
    }

    /** Visits the number of every box that meets the query box. */
    public void each(Vec3 low, Vec3 high, IntConsumer action) {
        any(low, high, number -> {
            action.accept(number);
            return false;
        });
    }
}
