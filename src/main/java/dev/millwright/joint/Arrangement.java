package dev.millwright.joint;

import dev.millwright.body.Body;
import dev.millwright.measure.Check;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Status;
import dev.millwright.measure.Vec3;
import dev.millwright.part.Part;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Where each instance of each part lies. Joints gather instances into groups, and the groups are set apart along X. */
public final class Arrangement {
    /** Between groups, in mm. */
    private static final double GAP = 10;

    private final List<Instance> instances = new ArrayList<>();
    private final List<Integer> groups = new ArrayList<>();
    private final List<Check> checks = new ArrayList<>();

    /** One copy of a part in its place. */
    public record Instance(String name, Part part, Placement placement) {
        Instance moved(Placement motion) {
            return new Instance(name, part, motion.place(placement));
        }
    }

    private record Joining(Fit fit, int hole, int shaft) {}

    public Arrangement(List<Part> parts, List<Fit> fits, List<GearMesh> meshes) {
        parts.forEach(part -> part.instances().forEach(name -> {
            groups.add(instances.size());
            instances.add(new Instance(name, part, Placement.IDENTITY));
        }));
        Map<String, Integer> uses = new HashMap<>();
        List<Joining> joinings = new ArrayList<>();
        fits.forEach(fit -> joinings.add(new Joining(fit, instance(fit.hole(), uses), instance(fit.shaft(), uses))));
        // A joint that says where its parts lie goes before one that would only centre them.
        joinings.sort(Comparator.comparing(joining -> !joining.fit().positive()));
        joinings.forEach(this::join);
        // Each shaft has its gears by now, so a mesh moves them all.
        MeshPlacing placing = new MeshPlacing();
        meshes.forEach(mesh -> join(mesh, placing, uses));
        setApart();
    }

    public List<Instance> instances() {
        return List.copyOf(instances);
    }

    /** The joints whose features do not meet, or that disagree with others about where a part lies. */
    public List<Check> checks() {
        return List.copyOf(checks);
    }

    /** Joints that name the same feature without a number take its instances in turn. */
    private int instance(Mate mate, Map<String, Integer> uses) {
        return instance(mate.part(), mate.copy().orElseGet(() -> uses.merge(mate.name(), 1, Integer::sum)));
    }

    private int instance(Part part, int copy) {
        String name = part.instances().get((copy - 1) % part.quantity());
        return instances.stream().map(Instance::name).toList().indexOf(name);
    }

    private void join(GearMesh mesh, MeshPlacing placing, Map<String, Integer> uses) {
        List<Integer> ends = new ArrayList<>();
        List<MeshPlacing.Placed> sides = new ArrayList<>();
        for (GearMesh.Side side : List.of(mesh.first(), mesh.second())) {
            int index = instance(side.part(), side.copy().orElseGet(() -> uses.merge(side.name(), 1, Integer::sum)));
            ends.add(index);
            sides.add(new MeshPlacing.Placed(index + side.name(), side, placement(index)));
        }
        int firstGroup = groups.get(ends.get(0));
        int secondGroup = groups.get(ends.get(1));
        if (firstGroup == secondGroup) {
            MeshPlacing.misplaced(mesh, sides.get(0), sides.get(1))
                    .ifPresent(verdict -> checks.add(verdict.on(mesh.name(), mesh.parts())));
            return;
        }
        int mover = firstGroup < secondGroup ? 1 : 0;
        Placement wanted = placing.place(mesh, mover == 1, sides.get(1 - mover), sides.get(mover));
        merge(firstGroup, secondGroup, wanted.place(sides.get(mover).part().inverse()));
    }

    /** Moves the later of two groups, and makes it one with the earlier. */
    private void merge(int one, int other, Placement motion) {
        move(Math.max(one, other), motion);
        Collections.replaceAll(groups, Math.max(one, other), Math.min(one, other));
    }

    private void join(Joining joining) {
        Fit fit = joining.fit();
        int holeGroup = groups.get(joining.hole());
        int shaftGroup = groups.get(joining.shaft());
        Placement wanted = placement(joining.shaft()).place(fit.seating());
        if (holeGroup != shaftGroup) {
            // The group that holds the file's earlier part stays where it is.
            Placement motion = wanted.place(placement(joining.hole()).inverse());
            merge(holeGroup, shaftGroup, holeGroup > shaftGroup ? motion : motion.inverse());
        } else if (fit.positive()
                && (wanted.origin().distance(placement(joining.hole()).origin()) > 1e-4
                        || wanted.z().dot(placement(joining.hole()).z()) < 0)) {
            fault(fit, "other joints already put '" + fit.hole().part().name() + "' elsewhere");
            return;
        }
        if (!along(joining.hole(), fit.hole()).overlaps(along(joining.shaft(), fit.shaft()))) {
            fault(
                    fit,
                    "as the parts are placed, " + fit.shaft().name() + " lies outside "
                            + fit.hole().name() + "; check 'at', 'faces' and 'flip'");
        }
    }

    private void fault(Fit fit, String message) {
        checks.add(new Check("placement", fit.name(), Status.FAIL, message, fit.parts()));
    }

    private Interval along(int instance, Mate mate) {
        Interval span = mate.step().span();
        return Interval.between(
                placement(instance).point(new Vec3(0, 0, span.low())).z(),
                placement(instance).point(new Vec3(0, 0, span.high())).z());
    }

    private Placement placement(int instance) {
        return instances.get(instance).placement();
    }

    private void move(int group, Placement motion) {
        for (int i = 0; i < instances.size(); i++) {
            if (groups.get(i) == group) {
                instances.set(i, instances.get(i).moved(motion));
            }
        }
    }

    private void setApart() {
        SortedMap<Integer, Interval> extents = new TreeMap<>();
        for (int i = 0; i < instances.size(); i++) {
            Body body = instances.get(i).part().body();
            Vec3 along = placement(i).inverse().direction(Vec3.X);
            double x = placement(i).origin().x();
            extents.merge(
                    groups.get(i),
                    new Interval(x - body.reach(along.times(-1)), x + body.reach(along)),
                    Interval::with);
        }
        double reached = 0;
        for (Map.Entry<Integer, Interval> group : extents.entrySet()) {
            double x =
                    group.getKey() == 0 ? 0 : reached + GAP - group.getValue().low();
            move(group.getKey(), Placement.translation(new Vec3(x, 0, 0)));
            reached = x + group.getValue().high();
        }
    }
}
