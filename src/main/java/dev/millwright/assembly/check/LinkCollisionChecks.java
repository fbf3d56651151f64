package dev.millwright.assembly.check;

import dev.millwright.assembly.check.Collisions.Penetration;
import dev.millwright.assembly.joint.MovingLink;
import dev.millwright.assembly.joint.SlotDrive;
import dev.millwright.base.check.BuiltInCheck;
import dev.millwright.base.check.Check;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.base.util.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Checks a mechanism's links against each other as they move. {@link MotionChecks} checks each against what stands. */
record LinkCollisionChecks(Collisions collisions, SlotDrive mechanism) {

    List<Check> checks() {
        if (mechanism.positions().isEmpty()) {
            return mechanism.checks();
        }
        MovingLink driver = mechanism.links().get(0);
        List<MovingLink> links = mechanism.links();
        Optional<Penetration> worst = Optional.empty();
        double when = 0;
        List<Integer> earlier = new ArrayList<>();
        for (MovingLink link : links) {
            for (int one : link.members()) {
                for (int other : earlier) {
                    for (List<Double> stop : stops(one, other)) {
                        Optional<Penetration> hit = collisions.between(one, other, motion(one, other, stop));
                        if (hit.isPresent()
                                && (worst.isEmpty()
                                        || hit.get().depth() > worst.get().depth())) {
                            worst = hit;
                            when = stop.get(0);
                        }
                    }
                }
            }
            earlier.addAll(link.members());
        }
        String joint = driver.connection().joint();
        if (worst.isEmpty()) {
            String clear = "the " + links.size() + " links that '" + joint + "' moves clear each other all the way";
            return Lists.plus(
                    mechanism.checks(), BuiltInCheck.STROKE.pass(clear).on(mechanism.name()));
        }
        String moment = "at " + driver.figure(when) + " of '" + joint + "', ";
        String advice = ": " + new CollisionAdvice(collisions).atRest(worst.get());
        Check crash =
                collisions.failure(BuiltInCheck.STROKE, mechanism.name(), moment, worst.get(), "runs into", advice);
        return Lists.plus(mechanism.checks(), crash);
    }

    /** That of the first, as the second lies at rest. */
    private Placement motion(int one, int other, List<Double> stop) {
        return mechanism.motion(other, stop).inverse().place(mechanism.motion(one, stop));
    }

    /** Stops so near together that neither of two parts can pass through the other between them. Links move in a plane, so some never meet. */
    private List<List<Double>> stops(int one, int other) {
        Vec3 normal = mechanism.normal();
        Interval shared = collisions.extent(one, normal).intersection(collisions.extent(other, normal));
        if (shared.length() < Collisions.TOUCH) {
            return List.of();
        }
        double longest = collisions.body(one).thinnest + collisions.body(other).thinnest;
        List<List<Double>> all = mechanism.positions();
        List<List<Double>> stops = new ArrayList<>(List.of(all.get(0)));
        double gone = 0;
        for (int index = 1; index < all.size(); index++) {
            List<Double> from = all.get(index - 1);
            List<Double> to = all.get(index);
            // The way to the range's other end starts afresh.
            double step = to.get(0) == 0 ? 0 : Math.min(distance(one, other, from, to), distance(other, one, from, to));
            int count = (int) Math.ceil(step / longest);
            if (gone + step > longest || to.get(0) == 0) {
                stops.add(from);
                gone = 0;
            }
            for (int part = 1; part < count; part++) {
                double share = (double) part / count;
                stops.add(IntStream.range(0, from.size())
                        .mapToObj(link -> from.get(link) + share * (to.get(link) - from.get(link)))
                        .toList());
            }
            gone += step;
        }
        stops.add(all.get(all.size() - 1));
        return stops;
    }

    /** The furthest that a corner of the first one's box goes between two stops. */
    private double distance(int one, int other, List<Double> from, List<Double> to) {
        Placement before = motion(one, other, from).place(collisions.placement(one));
        Placement after = motion(one, other, to).place(collisions.placement(one));
        List<Vec3> corners = collisions.body(one).bounds.corners();
        return Interval.over(corners, corner -> before.point(corner).distance(after.point(corner)))
                .high();
    }
}
