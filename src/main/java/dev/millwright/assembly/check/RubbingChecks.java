package dev.millwright.assembly.check;

import dev.millwright.base.check.BuiltInCheck;
import dev.millwright.base.check.Check;
import dev.millwright.base.check.Status;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.standards.RollingBearing;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the faces that touch although one turns in rolling bearings and the other stands. */
record RubbingChecks(ContactGraph graph) {
    /** The face of each ring takes about this share of a radial bearing's height. */
    private static final double RING = 0.25;

    /** What a turning face should clear a standing one by, in mm. */
    private static final double ROOM = 1;

    /** An outer ring slides across a gap of less than this, in mm, as its shaft takes up its end play. */
    private static final double END_PLAY = 0.5;

    List<Check> checks() {
        return graph.abutments.stream()
                .filter(contact -> contact.gap() < END_PLAY && contact.isFlat())
                .flatMap(contact -> Stream.of(faces(contact), ring(contact, -1), ring(contact.reversed(), 1))
                        .flatMap(Optional::stream))
                .toList();
    }

    private Optional<Check> faces(AxialContact contact) {
        return graph.motion(contact)
                .filter(relation -> contact.touches()
                        && relation.rolling()
                        && graph.isAlong(relation.axis().orElseThrow()))
                .map(relation -> check(
                        contact,
                        graph.describe(contact.from()) + " touches " + graph.describe(contact.to())
                                + ", and one turns while the other stands, so they rub; leave a gap of "
                                + Numbers.plain(ROOM) + " between them"));
    }

    /** What turns may touch a bearing's inner ring alone, and what stands its outer one. */
    private Optional<Check> ring(AxialContact contact, int outward) {
        int own = contact.to().instance();
        int other = contact.from().instance();
        Optional<RollingBearing> found = graph.bearing(own)
                .filter(bearing -> bearing.type() != RollingBearing.BearingType.THRUST_BALL
                        && graph.bearing(other).isEmpty());
        boolean mounted = graph.collisions.arrangement.placedFits().stream().anyMatch(each -> each.hole() == own);
        if (found.isEmpty() || contact.radii().isEmpty() || !mounted) {
            return Optional.empty();
        }
        RollingBearing bearing = found.get();
        double face = RING * (bearing.outside() - bearing.bore());
        double innerRing = Math.max(bearing.bore() + face, bearing.shaftShoulder());
        double outerRing = Math.min(bearing.outside() - face, bearing.housingShoulder());
        Interval radii = contact.radii().get();
        boolean stops = graph.from(own, outward).stream()
                .noneMatch(each ->
                        each.isAbutment() && !graph.isInner(own, each.to().instance()) && each.gap() < contact.gap());
        String start = graph.describe(contact.from())
                + (contact.touches() ? " touches " : " stops ")
                + graph.describe(contact.to());
        if (contact.touches() && graph.isInner(own, other) && 2 * radii.high() > outerRing + Collisions.TOUCH) {
            String finding = start + " out to ⌀" + Numbers.upTo(2 * radii.high(), 1)
                    + ", and rubs its outer ring; make that shoulder ⌀"
                    + Numbers.down((innerRing + outerRing) / 2, 0) + " or less, with a step of "
                    + Numbers.plain(ROOM) + " behind it";
            return Optional.of(check(contact, finding));
        }
        boolean stands = graph.collisions.mobility.body(own) == graph.collisions.mobility.body(other);
        String finding = start + " in to ⌀" + Numbers.upTo(2 * radii.low(), 1)
                + ", and rubs its inner ring; relieve that face out to ⌀" + Numbers.down(outerRing, 0);
        boolean rubs = stands && stops && 2 * radii.low() < innerRing - Collisions.TOUCH;
        return rubs ? Optional.of(check(contact, finding)) : Optional.empty();
    }

    private Check check(AxialContact contact, String message) {
        List<String> parts = graph.collisions.parts(
                List.of(contact.from().instance(), contact.to().instance()));
        return BuiltInCheck.RUB
                .verdict(contact.touches() ? Status.FAIL : Status.WARN, message)
                .on(parts.get(0), parts);
    }
}
