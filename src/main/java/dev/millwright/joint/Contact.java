package dev.millwright.joint;

import dev.millwright.body.Face;
import dev.millwright.flat.Pose;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Refusal;
import dev.millwright.measure.Vec3;
import dev.millwright.schema.Fields;
import dev.millwright.schema.Key;
import dev.millwright.schema.ValueType;
import java.util.List;

/**
 * One part placed on another: by two faces that touch, by its place in the other's frame, or by both.
 *
 * @param faces that of the placed part, and then that of the other
 * @param located whether the file gives its place, and not only the faces
 * @param pitch from each repeat to the next
 * @param along the way that it travels, in the other's frame
 */
public record Contact(
        String name,
        Ref placed,
        Ref on,
        Placement pose,
        List<Face> faces,
        boolean located,
        Vec3 pitch,
        Vec3 along,
        Motion motion,
        int repeat)
        implements Joint {
    public static final Key<String> PLACE =
            Key.of("place", ValueType.REFERENCE, "The part that is placed").needed();
    private static final Key<String> ON = Key.of(
                    "on", ValueType.REFERENCE, "The part in whose frame the other keys count")
            .needed();
    private static final Key<List<String>> FACES = Key.of(
            "faces",
            FitKeys.FACES.type(),
            "Two faces that touch, as [bracket.-y, base.+z]; they override 'at' square to them");
    private static final Key<List<Double>> PITCH =
            Key.of("pitch", Pose.AT.type(), "[x, y, z] from each repeat to the next");
    private static final Key<Vec3> ALONG = Key.of("along", Pose.DIRECTION, "The way that it travels");

    public static final ValueType.Group GROUP = ValueType.Group.of("placing joint", PLACE, ON, FACES)
            .with(Pose.KEYS)
            .with(List.of(Motion.TURNS, Motion.TRAVEL, ALONG, Ref.REPEAT, PITCH));

    public static Contact read(String name, Fields keys, Mate.Catalogue catalogue) {
        Ref placed = Ref.whole(keys, PLACE, catalogue);
        Ref on = Ref.whole(keys, ON, catalogue);
        if (placed.part().name().equals(on.part().name())
                && (placed.copy().isEmpty()
                        || on.copy().isEmpty()
                        || placed.copy().equals(on.copy()))) {
            throw keys.refusal("a part cannot be placed on itself", "name two parts, or two numbered instances");
        }
        if (!keys.has(Motion.TRAVEL)) {
            keys.forbid("without 'travel'", ALONG);
        } else {
            keys.forbid("beside 'travel'", Motion.TURNS);
        }
        List<Double> pitch = keys.find(PITCH).orElse(List.of(0.0, 0.0, 0.0));
        if (pitch.size() != 3) {
            throw keys.refusal(PITCH, "this takes three values", "write it as [50, 0, 0]");
        }
        List<Face> faces = keys.find(FACES)
                .map(names -> keys.at(FACES, () -> List.of(placed.face(names), on.face(names))))
                .orElse(List.of());
        Placement pose = faces.isEmpty()
                ? Pose.read(keys)
                : keys.at(FACES, () -> touching(Pose.read(keys), faces, Pose.isAimed(keys)));
        Vec3 along = keys.has(Motion.TRAVEL) ? keys.get(ALONG) : Vec3.Z;
        return new Contact(
                name,
                placed,
                on,
                pose,
                faces,
                keys.has(Pose.AT) || faces.isEmpty(),
                new Vec3(pitch.get(0), pitch.get(1), pitch.get(2)),
                along,
                Motion.read(keys),
                keys.get(Ref.REPEAT));
    }

    /** The pose tipped by the least angle that makes the faces look at each other, and moved until they touch. */
    private static Placement touching(Placement pose, List<Face> faces, boolean aimed) {
        Vec3 own = pose.direction(faces.get(0).normal());
        Vec3 wanted = faces.get(1).normal().times(-1);
        Placement turned = pose;
        if (own.dot(wanted) < 1 - 1e-9) {
            if (aimed) {
                throw new Refusal(
                        "with this 'axis' the faces do not look at each other",
                        "change 'axis' or 'angle', or leave 'axis' out");
            }
            Vec3 hinge = own.cross(wanted).length() > 1e-6
                    ? own.cross(wanted).unit()
                    : Math.abs(own.x()) < 0.5 ? Vec3.X : Vec3.Y;
            Placement tip = Placement.of(pose.origin(), wanted, hinge)
                    .place(Placement.of(pose.origin(), own, hinge).inverse());
            turned = tip.place(pose);
        }
        double gap =
                faces.get(1).point().minus(turned.point(faces.get(0).point())).dot(wanted);
        return Placement.translation(wanted.times(gap)).place(turned);
    }

    @Override
    public List<String> parts() {
        return List.of(placed.part().name(), on.part().name());
    }

    /** One occurrence, with the indices of its instances. */
    record Making(Contact joint, int moved, int base, int round) {}

    Making allot(Linkage linkage, int round) {
        return new Making(
                this,
                linkage.instance(placed, "placed"),
                linkage.instance(on, "under " + placed.part().name()),
                round);
    }

    void make(Linkage linkage, int moved, int base, int round) {
        Placement wanted = linkage.placement(base)
                .place(Placement.translation(pitch.times(round)))
                .place(pose);
        if (!linkage.bring(moved, wanted, base)) {
            Placement actual = linkage.placement(moved);
            boolean askew = located
                    ? actual.z().distance(wanted.z()) + actual.x().distance(wanted.x()) > 1e-4
                    : actual.direction(faces.get(0).normal())
                                    .distance(wanted.direction(faces.get(0).normal()))
                            > 1e-4;
            double gap = located
                    ? actual.origin().distance(wanted.origin())
                    : Math.abs(actual.point(faces.get(0).point())
                            .minus(wanted.point(faces.get(0).point()))
                            .dot(wanted.direction(faces.get(0).normal())));
            linkage.closing(this, moved, askew, gap);
        }
        Vec3 way = wanted.inverse().direction(linkage.placement(base).direction(along));
        // It turns about its own Z.
        Placement axis = motion.turns() ? Placement.IDENTITY : Placement.of(Vec3.ZERO, way.anyPerpendicular(), way);
        linkage.tie(new Tie(name, moved, base, axis, motion.turns() ? Tie.Freedom.RUNNING : Tie.Freedom.FIXED, motion));
    }
}
