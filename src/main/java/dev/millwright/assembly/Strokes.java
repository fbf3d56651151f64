package dev.millwright.assembly;

import dev.millwright.joint.Link;
import dev.millwright.joint.SlotDrive;
import dev.millwright.measure.Check;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Status;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Checks a mechanism's links against each other as they move. {@link Sweeps} checks each against what stands. */
record Strokes(Collisions collisions, SlotDrive mechanism) {
    /** Of the mechanism's stops, one in so many is tried: every 10° of a crank. */
    private static final int STRIDE = 10;

    List<Check> checks() {
        List<List<Double>> stops = mechanism.stops();
        if (stops.isEmpty()) {
            return mechanism.checks();
        }
        Link driver = mechanism.links().get(0);
        Check clear = new Check(
                "stroke",
                mechanism.name(),
                Status.PASS,
                "the " + mechanism.links().size() + " links that '"
                        + driver.tie().joint() + "' moves clear each other all the way",
                List.of());
        Optional<Collisions.Hit> worst = Optional.empty();
        double when = 0;
        for (int index = 0; index < stops.size(); index += STRIDE) {
            for (Collisions.Hit hit : hits(stops.get(index))) {
                if (worst.filter(known -> known.depth() >= hit.depth()).isEmpty()) {
                    worst = Optional.of(hit);
                    when = stops.get(index).get(0);
                }
            }
        }
        String moment = "at " + driver.figure(when) + " of '" + driver.tie().joint() + "', ";
        Check result = worst.map(hit -> new Check(
                        "stroke",
                        mechanism.name(),
                        Status.FAIL,
                        moment + collisions.words(hit, "runs into"),
                        collisions.parts(hit)))
                .orElse(clear);
        return Stream.concat(mechanism.checks().stream(), Stream.of(result)).toList();
    }

    /** Each is placed as the second of its two parts lies at rest. */
    private List<Collisions.Hit> hits(List<Double> stop) {
        List<Collisions.Hit> hits = new ArrayList<>();
        Map<Integer, Placement> motions = new LinkedHashMap<>();
        for (Link link : mechanism.links()) {
            Map<Integer, Placement> earlier = new LinkedHashMap<>(motions);
            for (int one : link.members()) {
                Placement motion = mechanism.motion(one, stop);
                motions.put(one, motion);
                earlier.forEach((other, moved) -> collisions
                        .between(one, other, moved.inverse().place(motion))
                        .ifPresent(hits::add));
            }
        }
        return hits;
    }
}
