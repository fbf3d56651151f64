package dev.millwright.joint;

import dev.millwright.bought.Ware;
import dev.millwright.measure.Box;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Refusal;
import dev.millwright.measure.Status;
import dev.millwright.measure.Vec3;
import dev.millwright.measure.Verdict;
import dev.millwright.schema.Fields;
import dev.millwright.schema.Key;
import dev.millwright.schema.ValueType;
import dev.millwright.turned.KeySlot;
import dev.millwright.turned.Step;
import dev.millwright.turned.TurnedBody;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A key in its keyway, or a retaining ring in its groove. */
public record Insert(String name, Ref piece, Ref into, Step step, int repeat) implements Joint {
    public static final Key<String> INSERT =
            Key.of("insert", ValueType.TEXT, "A bought key or retaining ring").needed();
    private static final Key<String> INTO = Key.of(
                    "into", ValueType.TEXT, "The step or bore, as shaft.seat; its keyways or grooves are taken in turn")
            .needed();

    public static final ValueType.Group GROUP = ValueType.Group.of("insert", INSERT, INTO, Ref.REPEAT);

    /** A key must stand this share of its height in each keyway. */
    private static final double LEAST_BEARING = 0.25;

    public static Insert read(String name, Fields keys, Mate.Catalogue catalogue) {
        Ref piece = Ref.whole(keys, INSERT, catalogue);
        boolean key = piece.part().ware(Ware.ParallelKey.class).isPresent();
        if (!key && piece.part().ware(Ware.Ring.class).isEmpty()) {
            throw keys.refusal(
                    INSERT,
                    "'" + piece.name() + "' is a " + piece.part().kind(),
                    "name a key, a shaft_ring or a bore_ring");
        }
        return keys.at(INTO, () -> {
            Ref into = Ref.find(keys.get(INTO), catalogue);
            TurnedBody body = into.part().turned();
            Step step = body.step(into.feature())
                    .filter(found -> key
                            ? !found.internal() && !body.keyways(found).isEmpty()
                            : !body.grooves(found).isEmpty())
                    .orElseThrow(() -> new Refusal(
                            "'" + into.name() + "' is not "
                                    + (key ? "an outside step with a keyway" : "a step with a groove"),
                            "name one that is, as shaft.seat"));
            return new Insert(name, piece, into, step, keys.get(Ref.REPEAT));
        });
    }

    @Override
    public List<String> parts() {
        return List.of(into.part().name());
    }

    void make(Linkage linkage, List<Arrangement.Fitted> fitted) {
        TurnedBody body = into.part().turned();
        Optional<Ware.ParallelKey> key = piece.part().ware(Ware.ParallelKey.class);
        int places =
                key.isPresent() ? body.keyways(step).size() : body.grooves(step).size();
        int turn = linkage.use(into.name() + into.copy() + (key.isPresent() ? " keyway" : " groove"));
        int host =
                linkage.instance(into.part(), into.copy().map(copy -> copy - 1).orElse(turn / places));
        Placement place;
        if (key.isPresent()) {
            KeySlot slot = body.keyways(step).get(turn % places);
            place = Placement.of(
                    Vec3.polar(slot.floor(), slot.angle(), slot.span().middle()),
                    Vec3.Z,
                    Vec3.polar(1, slot.angle(), 0));
            List<Mate> hubs = fitted.stream()
                    .filter(each -> each.shaft() == host
                            && each.fit().shaft().step().equals(step)
                            && Service.engaged(each.fit())
                                    .overlaps(Interval.around(
                                            slot.span().middle(), key.get().length() / 2)))
                    .map(each -> each.fit().hole())
                    .toList();
            List<String> concerned = Stream.concat(
                            parts().stream(),
                            hubs.stream().map(hub -> hub.part().name()))
                    .toList();
            linkage.checks.add(verdict(
                            "key_fit",
                            faults(key.get(), slot, hubs),
                            "it fits " + (hubs.isEmpty() ? "its keyway" : "both keyways"))
                    .on(name, concerned));
        } else {
            Ware.Ring ring = piece.part().ware(Ware.Ring.class).orElseThrow();
            Box groove = body.grooves(step).get(turn % places);
            place = Placement.translation(new Vec3(0, 0, groove.x().middle() - ring.thickness() / 2));
            boolean suits = ring.internal() == step.internal()
                    && Numbers.same(ring.diameter(), 2 * step.low().y())
                    && ring.thickness() <= groove.width();
            linkage.checks.add(verdict(
                            "ring_fit",
                            suits
                                    ? List.of()
                                    : List.of("it is not for " + into.name() + ", or is wider than the groove"),
                            "it suits its groove")
                    .on(name, parts()));
        }
        linkage.spare(this, piece).ifPresent(index -> {
            linkage.bring(index, linkage.placement(host).place(place), host);
            linkage.tie(Tie.fixed(this, index, host));
        });
    }

    private Verdict verdict(String id, List<String> faults, String praise) {
        String what = piece.part().bought().orElseThrow().description() + ": ";
        return new Verdict(
                id,
                faults.isEmpty() ? Status.PASS : Status.FAIL,
                what + (faults.isEmpty() ? praise : String.join("; ", faults)));
    }

    private List<String> faults(Ware.ParallelKey key, KeySlot slot, List<Mate> hubs) {
        List<String> faults = new ArrayList<>();
        if (!Numbers.same(key.width(), slot.width())) {
            faults.add("the shaft's keyway is " + Numbers.plain(slot.width()) + " wide");
        }
        if (key.length() > slot.span().length() + Numbers.EPSILON) {
            faults.add("the shaft's keyway is only " + Numbers.upTo(slot.span().length(), 2) + " long");
        }
        double top = slot.floor() + key.height();
        if (top - step.low().y() < LEAST_BEARING * key.height()) {
            faults.add("it stands only " + Numbers.upTo(top - step.low().y(), 2) + " above the shaft");
        }
        for (Mate hub : hubs) {
            Optional<KeySlot> way = hub.keyways().stream()
                    .filter(each -> Numbers.same(each.width(), key.width()))
                    .findFirst();
            if (way.isEmpty()) {
                faults.add(hub.name() + " has no keyway of its width");
            } else if (top > way.get().floor() - Numbers.EPSILON) {
                faults.add("its top leaves " + Numbers.upTo(way.get().floor() - top, 2)
                        + " under the roof of the keyway in " + hub.name() + ", and must clear it");
            }
        }
        return faults;
    }
}
