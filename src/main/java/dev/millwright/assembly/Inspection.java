package dev.millwright.assembly;

import dev.millwright.joint.Arrangement;
import dev.millwright.joint.SlotDrive;
import dev.millwright.measure.Check;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Status;
import dev.millwright.part.Part;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** The checks that need the placed solids. */
public final class Inspection {
    private Inspection() {}

    /** As jobs that may run side by side; the first are the search for overlaps, one for each group. */
    public static List<Supplier<List<Check>>> jobs(Arrangement arrangement, Function<Part, Bulk> bulks) {
        Collisions collisions = new Collisions(arrangement, bulks);
        List<Supplier<List<Check>>> jobs = new ArrayList<>();
        arrangement.groups().forEach(group -> jobs.add(() -> overlaps(collisions, group)));
        List<SlotDrive> mechanisms = SlotDrive.of(arrangement);
        jobs.addAll(new Sweeps(collisions, mechanisms).jobs());
        arrangement
                .ridden()
                .forEach(ridden -> jobs.add(() -> List.of(ridden.joint().check())));
        mechanisms.forEach(mechanism -> jobs.add(() -> new Strokes(collisions, mechanism).checks()));
        // A joint that is made again sits the same way each time.
        Set<String> seen = new HashSet<>();
        arrangement.fitted().stream()
                .filter(fitted -> seen.add(fitted.fit().name()))
                .forEach(fitted -> jobs.add(() -> new Seatings(collisions).of(fitted)));
        return jobs;
    }

    /** The deepest overlap of each pair of parts in a group. */
    private static List<Check> overlaps(Collisions collisions, List<Integer> group) {
        Map<List<String>, Collisions.Hit> deepest = new LinkedHashMap<>();
        for (int i = 0; i < group.size(); i++) {
            for (int other : group.subList(0, i)) {
                collisions
                        .between(group.get(i), other, Placement.IDENTITY)
                        .ifPresent(hit -> deepest.merge(
                                collisions.parts(hit),
                                hit,
                                (known, fresh) -> fresh.depth() > known.depth() + 1e-6 ? fresh : known));
            }
        }
        if (deepest.isEmpty()) {
            return List.of(new Check(
                    "overlap",
                    collisions.instance(group.get(0)).name(),
                    Status.PASS,
                    "none of the " + group.size() + " parts that are joined to it overlap",
                    List.of()));
        }
        return deepest.values().stream()
                .map(hit -> new Check(
                        "overlap",
                        collisions.instance(hit.one()).name(),
                        Status.FAIL,
                        collisions.words(hit, "overlaps"),
                        collisions.parts(hit)))
                .toList();
    }
}
