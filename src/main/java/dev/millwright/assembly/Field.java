package dev.millwright.assembly;

import dev.millwright.measure.Box;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Vec3;
import dev.millwright.shape.Shape;
import dev.millwright.shape.Workpiece;
import java.util.List;

/**
 * How far points lie outside an exact shape; negative is inside. Where shapes are joined or cut, the figure may be too
 * small but never too large, so it is safe to step by it.
 */
sealed interface Field {
    /** Beyond this distance from a shape's box, in mm, the box stands for it. */
    double NEAR = 1;

    double distance(Vec3 point);

    static Field of(Workpiece workpiece) {
        return new Worked(
                of(workpiece.body()),
                workpiece.cuts().stream().map(Field::of).toList(),
                workpiece.cuts().stream().map(Shape.Added.class::isInstance).toList());
    }

    /** Teeth count as their blank. */
    private static Field of(Shape shape) {
        if (shape instanceof Shape.Added added) {
            return of(added.shape());
        }
        if (shape instanceof Shape.Composed composed) {
            return of(composed.workpiece());
        }
        if (shape instanceof Shape.Extruded extruded) {
            Section section = new Section(extruded.outline(), false);
            return new Drawn(shape.frame(), section, section.bounds(), extruded.height(), extruded.slant());
        }
        Section section = new Section(
                shape instanceof Shape.Toothed toothed ? toothed.profile() : ((Shape.Revolved) shape).profile(), true);
        return new Turned(shape.frame(), section, section.bounds());
    }

    private static double planar(Section section, Box bounds, double x, double y) {
        double clear = Math.max(
                Math.max(bounds.x().low() - x, x - bounds.x().high()),
                Math.max(bounds.y().low() - y, y - bounds.y().high()));
        return clear > NEAR ? clear : section.distance(x, y);
    }

    /** A turned profile. */
    record Turned(Placement frame, Section section, Box bounds) implements Field {
        @Override
        public double distance(Vec3 point) {
            Vec3 own = frame.local(point);
            return planar(section, bounds, own.z(), Math.sqrt(own.x() * own.x() + own.y() * own.y()));
        }
    }

    /** An outline that is drawn out. */
    record Drawn(Placement frame, Section section, Box bounds, double height, double slant) implements Field {
        @Override
        public double distance(Vec3 point) {
            Vec3 own = frame.local(point);
            double level = own.z() - slant * own.x();
            double beyond = Math.max(-level, level - height) / Math.sqrt(1 + slant * slant);
            return beyond > NEAR ? beyond : Math.max(beyond, planar(section, bounds, own.x(), own.y()));
        }
    }

    /** A body with what is added to it or cut from it in turn. */
    record Worked(Field body, List<Field> tools, List<Boolean> added) implements Field {
        @Override
        public double distance(Vec3 point) {
            double distance = body.distance(point);
            for (int i = 0; i < tools.size(); i++) {
                // A cut cannot bring the surface nearer to a point that is well outside already.
                if (distance > NEAR && !added.get(i)) {
                    continue;
                }
                double own = tools.get(i).distance(point);
                distance = added.get(i) ? Math.min(distance, own) : Math.max(distance, -own);
            }
            return distance;
        }
    }
}
