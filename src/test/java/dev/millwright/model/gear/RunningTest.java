package dev.millwright.model.gear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.app.pipeline.BuildResult;
import dev.millwright.assembly.joint.Arrangement;
import dev.millwright.base.geometry.Box;
import dev.millwright.base.geometry.Degrees;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.support.Designs;
import dev.millwright.support.StlFile;
import dev.millwright.support.Surfaces;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs each family of pairs on the STL files, as report.json places them. */
@Tag("slow")
class RunningTest {
    private static final double BACKLASH = 0.2;
    private static final int STEPS = 6;

    /** Both solids may lie a chord off their surfaces. */
    private static final double FACETS = 0.02;

    /**
     * A pair in its place. The gears turn about their own z axes; a rack slides along its x.
     *
     * @param radius the second one's pitch radius, or zero for a rack
     */
    private record Rig(
            Surfaces first, Surfaces second, Placement place, double firstPitch, double secondPitch, double radius) {
        static Rig of(BuildResult result) {
            assertEquals(List.of(), Designs.failures(result));
            List<Arrangement.Instance> both = result.findings().instances();
            Placement place =
                    both.get(0).placement().inverse().place(both.get(1).placement());
            Toothing one = both.get(0).part().body().toothings().get(0).teeth();
            Toothing other = both.get(1).part().body().toothings().get(0).teeth();
            double radius = other instanceof WheelTeeth wheel ? wheel.pitchDiameter() / 2 : 0;
            double pitch = other instanceof RackTeeth rack ? rack.pitch() : 2 * Math.PI * radius / other.count();
            StlFile first = Designs.stl(result, "a");
            StlFile second = Designs.stl(result, "b");
            // Only what can come near the other in a pitch of travel is sampled.
            return new Rig(
                    new Surfaces(
                            first, point -> one instanceof WormThread || isNear(second, place.local(point), 2 * pitch)),
                    new Surfaces(second, point -> isNear(first, place.point(point), 2 * pitch)),
                    place,
                    360.0 / one.count(),
                    pitch,
                    radius);
        }

        private static final Map<StlFile, Box> EXTENTS = new IdentityHashMap<>();

        private static boolean isNear(StlFile solid, Vec3 point, double margin) {
            Box extent = EXTENTS.computeIfAbsent(
                    solid, each -> Box.around(each.corners().map(Rig::meridian).toList()));
            return extent.grown(margin).contains(meridian(point));
        }

        private static Vec2 meridian(Vec3 point) {
            return new Vec2(point.z(), new Vec2(point.x(), point.y()).length());
        }

        /** The second one's place once the first has turned by some pitches, and the second has travelled so far. */
        Placement at(double pitches, double travel) {
            Placement moved = radius == 0
                    ? Placement.translation(new Vec3(travel, 0, 0))
                    : Placement.turn(Math.toDegrees(travel / radius));
            return Placement.turn(-pitches * firstPitch).place(place).place(moved);
        }

        double gap(double pitches, double travel) {
            return first.gap(second, at(pitches, travel));
        }

        /** The way that the second one goes; the other way must crash. */
        int sense() {
            int sense = gap(0.2, 0.2 * secondPitch) > 0 ? 1 : -1;
            assertTrue(gap(0.2, -sense * 0.2 * secondPitch) < -0.1);
            return sense;
        }
    }

    private static BuildResult pair(String keys, String first, String second) {
        return Designs.of("calcs:\n  s: {" + keys + ", backlash: " + BACKLASH + "}\nparts:\n  a: {kind: gear, teeth: s."
                + first + "}\n" + "  b: {kind: gear, teeth: s.wheel" + second + "}\njoints:\n  m: {mesh: [a, b]}");
    }

    private static void assertRuns(BuildResult result) {
        Rig rig = Rig.of(result);
        int sense = rig.sense();
        for (int step = 0; step < STEPS; step++) {
            double pitches = (double) step / STEPS;
            double travel = sense * pitches * rig.secondPitch();
            for (int way : List.of(-1, 1)) {
                String where = "at step " + step + ", way " + way;
                assertTrue(
                        rig.gap(pitches, travel + way * (BACKLASH / 2 - 2 * FACETS)) > 0,
                        () -> "it touches early " + where);
                assertTrue(
                        rig.gap(pitches, travel + way * (BACKLASH / 2 + 2 * FACETS)) < 0,
                        () -> "it does not bind " + where);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "module: 2, teeth: [20, 40], face_width: 4",
                "module: 2, teeth: [11, 25], face_width: 4",
                "module: 3, teeth: [12, 24], shift: [0.6, 0.36], face_width: 4",
                "diametral_pitch: 12, teeth: [33, 40], pressure_angle: 14.5, basic_rack: full_depth, face_width: 4",
                "module: 2, teeth: [15, 22], pressure_angle: 25, basic_rack: stub, centre_distance: 37.4, face_width: 4",
                "module: 2, teeth: [14, 31], helix: 30, hand: left, shift: [0.3, 0], face_width: [10, 8]",
                "module: 2, teeth: [14, 21], helix: 25, double_helical: true, face_width: 10",
                "module: 2, teeth: [14, 21], helix: 25, double_helical: true, gap: 2, face_width: 10",
                "module: 2, teeth: [16, 16], shaft_angle: 90, face_width: 12",
                "module: 2, teeth: [15, 24], helix: [20, 30], hand: left, shift: [0.4, 0.2], face_width: 12",
                "module: 2, teeth: [18, 24], helix: 35, shaft_angle: 20, face_width: 12"
            })
    void cylindricalPairsClearAndBind(String keys) {
        assertRuns(pair("kind: gear_pair, " + keys, "pinion", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"teeth: [18, 44]", "teeth: [16, 30], shift: [0.2, -0.5], helix: 20"})
    void internalPairsClearAndBind(String keys) {
        assertRuns(
                pair("kind: gear_pair, module: 2, internal: true, face_width: 4, " + keys, "pinion", ", outside: 110"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "teeth: [20, 30], face_width: 9",
                "teeth: [9, 36], face_width: 10",
                "teeth: [18, 40], face_width: 10, shaft_angle: 75, depth: gleason",
                "teeth: [15, 30], face_width: 8, shaft_angle: 120",
                "teeth: [16, 24], face_width: 8, zerol: true, hand: left",
                "teeth: [14, 28], face_width: 9, spiral: 35, hand: left, depth: gleason",
                "teeth: [17, 19], face_width: 9, spiral: 25, hand: right, shaft_angle: 60"
            })
    void bevelPairsClearAndBind(String keys) {
        assertRuns(pair("kind: bevel_pair, module: 2, " + keys, "pinion", ""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "starts: 1, teeth: 30, flank: ZA",
                "starts: 4, teeth: 40, flank: ZA",
                "starts: 2, teeth: 27, flank: ZN, hand: left, shift: 0.3",
                "starts: 5, teeth: 31, flank: ZI, hand: left",
                "starts: 1, teeth: 19, throated: false"
            })
    void wormSetsClearAndBind(String keys) {
        assertRuns(pair("kind: worm_pair, module: 2, worm_diameter: 20, worm_length: 22, " + keys, "worm", ""));
    }

    @ParameterizedTest
    @CsvSource({"0, right, right", "20, left, right"})
    void racksClearAndBind(int helix, String pinionHand, String rackHand) {
        String shared = "module: 2, face_width: 5, helix: " + helix + ", thinning: " + BACKLASH / 2 + " * cos(" + helix
                + "), hand: ";
        assertRuns(Designs.of("parts:\n  a: {kind: gear, teeth: {count: 15, shift: 0.3, " + shared + pinionHand + "}}\n"
                + "  b: {kind: rack, height: 10, teeth: {count: 7, " + shared + rackHand
                + "}}\njoints:\n  m: {mesh: [b, a]}"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"angle: 37", "angle: 200, flip: true"})
    void gearsDeclaredApartRunInAnyDirection(String keys) {
        String shared = "module: 2, face_width: 6, helix: 15, thinning: " + BACKLASH / 2 + " * cos(15)";
        BuildResult result = Designs.of("parts:\n  a: {kind: gear, teeth: {count: 19, " + shared + "}}\n"
                + "  b: {kind: gear, teeth: {count: 23, hand: left, " + shared + "}}\njoints:\n  m: {mesh: [a, b], "
                + keys + "}");
        Vec3 centre = result.findings().instances().get(1).placement().origin();
        assertEquals(
                Double.parseDouble(keys.replaceAll("\\D", "")),
                Degrees.positive(Degrees.atan2(centre.y(), centre.x())),
                1e-6);
        assertRuns(result);
    }

    @ParameterizedTest
    @ValueSource(strings = {"starts: 1, flank: ZA", "starts: 2, flank: ZN", "starts: 4, flank: ZI, hand: left"})
    void aHobbedWheelTouchesRightAcrossItsFace(String keys) {
        Rig rig = Rig.of(pair(
                "kind: worm_pair, module: 2, worm_diameter: 20, worm_length: 30, teeth: 40, face_width: 12, " + keys,
                "worm",
                ""));
        for (int way : List.of(-1, 1)) {
            // At one instant, and so not a spot that wanders.
            Set<Long> touched = rig.first().approaches(rig.second(), rig.at(0, way * BACKLASH / 2)).stream()
                    .filter(approach -> approach.gap() < FACETS
                            && approach.point().z() > 0
                            && approach.point().z() < 12)
                    .map(approach -> (long) approach.point().z())
                    .collect(Collectors.toSet());
            assertEquals(12, touched.size(), () -> "it touches in the millimetres " + touched);
        }
    }

    @Test
    void gearsSetTooFarApartDoNotBind() {
        BuildResult apart = Designs.of(
                "parts:\n  a: {kind: gear, teeth: {count: 20, module: 2, face_width: 4, thinning: 0.1}}\n"
                        + "  b: {kind: gear, teeth: {count: 40, module: 2, face_width: 4, thinning: 0.1}}\njoints:\n  m: {mesh: [a, b], centre_distance: 60.3}");
        assertTrue(Rig.of(apart).gap(0, BACKLASH / 2 + 2 * FACETS) > 0);
    }
}
