package dev.millwright.manufacturing.printing;

import dev.millwright.base.geometry.Degrees;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.kernel.mesh.Mesh;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One way to put a part on the bed.
 *
 * @param frame the bed's axes, in the part's own
 * @param size the part's along those axes
 * @param cost the area that needs support, less that which sticks to the bed, as a share of the surface
 */
record PrintOrientation(Placement frame, Vec3 size, boolean fits, boolean stands, double cost) {
    /** A face that looks down more steeply than this needs support. A 45° chamfer does not. */
    private static final double STEEPEST = Degrees.cos(44);

    /** Support costs more than the same area of bed gains. */
    private static final double SUPPORT_WEIGHT = 2;

    /** A part stands if this share of its footprint touches the bed. */
    private static final double LEAST_CONTACT = 0.005;

    /**
     * An orientation must be better by this much to displace an earlier one, so that a part is not turned over for
     * nothing.
     */
    private static final double WORTH_TURNING = 0.005;

    private static final int TURN_STEP = 3;

    /** Of the six ways along the part's axes: within the bed if any is, on a face if any is, and with least support. */
    static PrintOrientation best(Mesh mesh, Vec3 bed) {
        List<PrintOrientation> orientations = new ArrayList<>();
        for (Vec3 axis : List.of(Vec3.Z, Vec3.Y, Vec3.X)) {
            for (Vec3 up : List.of(axis, axis.times(-1))) {
                Placement square = Placement.of(Vec3.ZERO, axis.equals(Vec3.X) ? Vec3.Y : Vec3.X, up);
                orientations.add(of(mesh, square, bed, orientations.isEmpty() ? 0 : WORTH_TURNING));
            }
        }
        return orientations.stream()
                .min(Comparator.comparing((PrintOrientation orientation) -> !orientation.fits)
                        .thenComparing(orientation -> !orientation.stands)
                        .thenComparingDouble(orientation -> Numbers.round(orientation.cost, 6)))
                .orElseThrow();
    }

    private static PrintOrientation of(Mesh mesh, Placement square, Vec3 bed, double reluctance) {
        Vec3 up = square.z();
        double floor = extent(mesh, up).low();
        double surface = 0;
        double contact = 0;
        double overhang = 0;
        for (Mesh.Triangle triangle : mesh.triangles()) {
            Vec3 vector = mesh.areaVector(triangle);
            double area = vector.length() / 2;
            surface += area;
            if (-vector.dot(up) > 2 * area * STEEPEST) {
                boolean onBed = mesh.corners(triangle).stream()
                        .allMatch(corner -> corner.dot(up) < floor + Precision.LAST_DECIMAL);
                contact += onBed ? area : 0;
                overhang += onBed ? 0 : area;
            }
        }
        Vec3 size = size(mesh, square);
        // A long part may fit across the bed's diagonal.
        Placement frame = IntStream.range(0, size.z() > bed.z() ? 0 : 90 / TURN_STEP)
                .mapToObj(i -> square.place(Placement.turn(i * TURN_STEP)))
                .filter(turned -> fits(size(mesh, turned), bed))
                .findFirst()
                .orElse(square);
        Vec3 turned = size(mesh, frame);
        boolean stands = contact > LEAST_CONTACT * size.x() * size.y();
        double cost = (SUPPORT_WEIGHT * overhang - contact) / surface + reluctance;
        return new PrintOrientation(frame, turned, fits(turned, bed), stands, cost);
    }

    /** The plate may give it a quarter turn. */
    static boolean fits(Vec3 size, Vec3 bed) {
        return size.z() < bed.z() + Precision.ROUNDING
                && Math.max(size.x(), size.y()) < Math.max(bed.x(), bed.y()) + Precision.ROUNDING
                && Math.min(size.x(), size.y()) < Math.min(bed.x(), bed.y()) + Precision.ROUNDING;
    }

    private static Vec3 size(Mesh mesh, Placement frame) {
        return new Vec3(
                extent(mesh, frame.x()).length(),
                extent(mesh, frame.y()).length(),
                extent(mesh, frame.z()).length());
    }

    private static Interval extent(Mesh mesh, Vec3 direction) {
        return Interval.over(mesh.points(), direction::dot);
    }

    /** The motion that puts the mesh on z = 0. The part's origin stays above the bed's, so an upright axis is still Z. */
    Placement motion(Mesh mesh) {
        return Placement.translation(new Vec3(0, 0, -extent(mesh, frame.z()).low()))
                .place(frame.inverse());
    }

    /** The same orientation for a mesh that has grown, as by its threads. */
    PrintOrientation measured(Mesh mesh, Vec3 bed) {
        Vec3 grown = size(mesh, frame);
        return new PrintOrientation(frame, grown, fits(grown, bed), stands, cost);
    }
}
