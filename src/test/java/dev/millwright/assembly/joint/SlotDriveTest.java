package dev.millwright.assembly.joint;

import static dev.millwright.support.Designs.assertHolds;
import static dev.millwright.support.Designs.check;
import static dev.millwright.support.Designs.doubts;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.millwright.app.pipeline.BuildResult;
import dev.millwright.support.Designs;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A Scotch yoke, whose slide and pin both move by twice the crank's radius. */
class SlotDriveTest {
    private static final String YOKE = """
            parts:
              base: {kind: plate, length: 200, width: 100, thickness: 10, bores: [{name: way, diameter: 12 H8, at: [100, 50]}]}
              crank:
                kind: shaft
                steps: [{name: journal, diameter: 12 f7, length: 10}, {name: disc, diameter: 60, length: 14}]
                bolt_circles: {name: throw, from: end, diameter: 40, count: 1, thread: M6, depth: 6}
              pin: {kind: shaft, steps: [{name: stud, thread: M6, length: 4}, {name: head, diameter: %s, length: 12}]}
              yoke: {kind: plate, length: 80, width: 30, thickness: 8, slots: [{name: way, at: [40, 15], length: %s, width: 10 H8}]}
              %s
            joints:
              turning: {hole: base.way, shaft: crank.journal, faces: [base.+z, crank.journal.end], turns: true}
              screwed: {hole: crank.throw, shaft: pin.stud, faces: [crank.end, pin.stud.end]}
              sliding: {place: yoke, on: base, at: [60, 35, 26], travel: [-%s, 25], along: +y}
              drive: {slot: yoke.way, rider: pin.head}
              %s
            """;

    private static BuildResult yoke(String pin, int slot, int travel) {
        return Designs.of(YOKE.formatted(pin, slot, "", travel, ""));
    }

    @Test
    void theSlideFollowsTheCrank() {
        BuildResult result = yoke("10 f7", 56, 25);
        assertEquals(List.of(), doubts(result));
        assertHolds(check(result, "stroke").message(), "travels from -20 to 20", "runs 40", "3 short of its end");
    }

    @Test
    void aShortSlotOrAShortSlideFails() {
        assertHolds(Designs.failures(yoke("10 f7", 46, 25)).toString(), "2 past its end; lengthen the slot");
        assertHolds(check(yoke("10 f7", 56, 15), "stroke").message(), "more than the joint allows");
    }

    @Test
    void aPinThatIsTightInItsSlotFails() {
        assertEquals(List.of("fail slot_fit drive"), doubts(yoke("10 p6", 56, 25)));
    }

    @Test
    void whatStandsInTheSlidesWayIsFound() {
        BuildResult result = Designs.of(YOKE.formatted(
                "10 f7",
                56,
                "post: {kind: block, length: 10, width: 10, thickness: 30}",
                25,
                "standing: {place: post, on: base, at: [132, 80, 10]}"));
        assertHolds(Designs.failures(result).toString(), "'yoke' runs into 'post'");
    }
}
