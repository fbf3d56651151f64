package dev.millwright.kernel.brep;

import dev.millwright.base.geometry.Box3;
import dev.millwright.base.geometry.BoxTree;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Finds where some edges touch or cross each other. */
final class EdgeContacts {
    /** Edges closer than this, in mm, are in contact. */
    private static final double TOUCH = 2e-5;

    /** The sine of the angle up to which two edges in contact only touch. */
    private static final double GRAZING = 0.01;

    /** A bent edge starts as so many pieces, of which none bends both ways. */
    private static final int FIRST_PIECES = 8;

    private EdgeContacts() {}

    /** Two edges by their places in the list, the later first, and a point that they share. */
    record EdgeContact(int one, int other, Vec3 place, boolean crosses) {}

    /** A stretch of an edge, which lies within {@code sag} of the line between its ends. */
    private record EdgePiece(int edge, TrimmedCurve trimmed, Interval range, Vec3 start, Vec3 end, double sag) {
        static EdgePiece of(int edge, TrimmedCurve trimmed, Interval range) {
            EdgeCurve curve = trimmed.curve();
            Vec3 start = curve.at(range.low());
            Vec3 end = curve.at(range.high());

            double sag = 0;
            for (int quarter = 1; quarter < 4; quarter++) {
                Vec3 point = curve.at(range.at(quarter / 4.0));
                sag = Math.max(sag, point.distance(point.nearestBetween(start, end)));
            }
            return new EdgePiece(edge, trimmed, range, start, end, 1.5 * sag);
        }

        List<EdgePiece> parted(int count) {
            return IntStream.range(0, count)
                    .mapToObj(i ->
                            of(edge, trimmed, new Interval(range.at((double) i / count), range.at((i + 1.0) / count))))
                    .toList();
        }

        Vec3 run() {
            return end.minus(start);
        }

        /** The point of the chord that is nearest to another point. */
        Vec3 nearest(Vec3 point) {
            return point.nearestBetween(start, end);
        }

        /** The point of the chord that is nearest to another's. */
        Vec3 nearest(EdgePiece other) {
            Vec3 square = run().cross(other.run());
            double share = square.length() == 0
                    ? 0
                    : other.start.minus(start).cross(other.run()).dot(square) / square.dot(square);
            return nearest(other.nearest(start.toward(end, Interval.UNIT.clamp(share))));
        }

        Box3 bounds() {
            return Box3.around(List.of(start, end)).grown(sag + TOUCH);
        }
    }

    /** The contacts of each pair that is asked for, the later edge first; one along a gentle curve may come several times. */
    static List<EdgeContact> among(List<TrimmedCurve> curves, BiPredicate<Integer, Integer> asked) {
        List<EdgePiece> pieces = new ArrayList<>();
        for (int edge = 0; edge < curves.size(); edge++) {
            TrimmedCurve trimmed = curves.get(edge);
            pieces.addAll(EdgePiece.of(edge, trimmed, trimmed.range())
                    .parted(trimmed.curve() instanceof EdgeCurve.StraightLine ? 1 : FIRST_PIECES));
        }
        BoxTree<EdgePiece> tree = BoxTree.of(pieces, EdgePiece::bounds);
        List<EdgeContact> contacts = new ArrayList<>();
        for (EdgePiece piece : pieces) {
            for (EdgePiece other : tree.near(piece.bounds())) {
                if (other.edge() < piece.edge() && asked.test(piece.edge(), other.edge())) {
                    search(piece, other, contacts);
                }
            }
        }
        return contacts;
    }

    /** Halves the more bent of two pieces until they are clearly apart, or straight enough to be judged as lines. */
    private static void search(EdgePiece one, EdgePiece other, List<EdgeContact> contacts) {
        Vec3 place = one.nearest(other);
        if (!(place.distance(other.nearest(place)) < one.sag() + other.sag() + TOUCH)) {
            return;
        }
        if (one.sag() + other.sag() < TOUCH / 2) {
            double sine = one.run().unit().cross(other.run().unit()).length();
            contacts.add(new EdgeContact(one.edge(), other.edge(), place, sine > GRAZING));
        } else if (one.sag() > other.sag()) {
            one.parted(2).forEach(half -> search(half, other, contacts));
        } else {
            other.parted(2).forEach(half -> search(one, half, contacts));
        }
    }
}
