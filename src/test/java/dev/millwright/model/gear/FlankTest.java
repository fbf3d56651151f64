package dev.millwright.model.gear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.app.pipeline.BuildResult;
import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Degrees;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Region;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.support.Designs;
import dev.millwright.support.StlFile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Measures STL files against cutters and formulae that are written out here, apart from the product's own. */
@Tag("slow")
class FlankTest {
    private static final double CHORD = 0.01;

    /** The corners, the sides' middles and points within, of each triangle that passes the test. */
    private static List<Vec3> points(StlFile stl, Predicate<Vec3[]> wanted) {
        List<Vec3> points = new ArrayList<>();
        for (Vec3[] face : stl.faces().stream().filter(wanted).toList()) {
            for (int i = 0; i <= 4; i++) {
                for (int j = 0; i + j <= 4; j++) {
                    points.add(face[0].along(face[1].minus(face[0]), i / 4.0).along(face[2].minus(face[0]), j / 4.0));
                }
            }
        }
        assertTrue(points.size() > 200);
        return points;
    }

    private static double radius(Vec3 point) {
        return Math.sqrt(point.x() * point.x() + point.y() * point.y());
    }

    private static double bearing(Vec3 point) {
        return StrictMath.atan2(point.y(), point.x());
    }

    private static boolean all(Vec3[] face, Predicate<Vec3> test) {
        return test.test(face[0]) && test.test(face[1]) && test.test(face[2]);
    }

    /** The least of a function, by a scan and then by thirds. */
    private static double least(DoubleUnaryOperator function, double reach) {
        int steps = 60;
        double step = reach / steps;
        double[] values = IntStream.rangeClosed(-steps, steps)
                .mapToDouble(i -> function.applyAsDouble(i * step))
                .toArray();
        double least = Double.MAX_VALUE;
        for (int i = 1; i < 2 * steps; i++) {
            double low = (i - steps - 1) * step;
            double high = low + 2 * step;
            for (int round = 0; round < 22 && values[i] <= Math.min(values[i - 1], values[i + 1]); round++) {
                double third = (high - low) / 3;
                double first = function.applyAsDouble(low + third);
                double second = function.applyAsDouble(high - third);
                least = Math.min(least, Math.min(first, second));
                low += first > second ? third : 0;
                high -= first > second ? 0 : third;
            }
        }
        return least;
    }

    /** How far a point lies outside a rack's tooth, whose tip is at height zero and is rounded. */
    private static double offTooth(double aside, double height, double halfTip, double angle, double round) {
        Vec2 flank = Vec2.direction(-angle);
        Vec2 centre = new Vec2(halfTip - round * (1 - Degrees.sin(angle)) / Degrees.cos(angle), round);
        Vec2 offset = new Vec2(Math.abs(aside), height).minus(centre);
        boolean atCorner = offset.x() > 0 && flank.cross(offset) < 0;
        return (atCorner ? offset.length() : Math.max(-offset.y(), offset.dot(flank))) - round;
    }

    private static void assertWithinChord(List<Vec3> points, ToDoubleFunction<Vec3> distance) {
        double worst = points.stream()
                .mapToDouble(point -> Math.abs(distance.applyAsDouble(point)))
                .max()
                .orElseThrow();
        assertTrue(worst <= CHORD, () -> "a point lies " + worst + " off");
        // A measure that found every point exact would not be looking between the vertices.
        assertTrue(worst > CHORD / 10);
    }

    @ParameterizedTest
    @CsvSource({
        "20, 2, 0, 0, 20",
        "10, 2, 0, 0, 5",
        "7, 5, 0, -0.2, 5",
        "14, 3, 0, 0.7, 5",
        "150, 2, 0, 0, 5",
        "12, 3, 30, 0.1, 30",
        "95, 7, -25, 0, 120",
        "8, 2, 60, 0, 10"
    })
    void flanksAndRootsAreWhatTheRackLeaves(int teeth, double module, double helix, double shift, double face) {
        StlFile stl = Designs.stl(
                Designs.part("kind: gear, teeth: {count: " + teeth + ", module: " + module + ", helix: "
                        + Math.abs(helix) + ", hand: " + (helix < 0 ? "left" : "right") + ", shift: " + shift
                        + ", face_width: " + face + "}"),
                "p");
        double rolling = teeth * module / Degrees.cos(helix) / 2;
        double tip = rolling + module * (1 + shift);
        double twist = Degrees.tan(helix) / rolling;
        ToDoubleFunction<Vec3> inSpace = point ->
                Math.IEEEremainder(bearing(point) - twist * (point.z() - face / 2) - Math.PI / teeth, 2 * Math.PI);
        List<Vec3> points = points(
                stl,
                each -> Math.abs(each[3].z()) < 0.999
                        && !all(each, corner -> radius(corner) > tip - 1e-3)
                        && all(each, corner -> Math.abs(inSpace.applyAsDouble(corner)) < Math.PI / teeth));
        double halfTip = module * (Math.PI / 4 - 1.25 * Degrees.tan(20));
        assertWithinChord(
                points,
                point -> least(
                        turn -> {
                            double aside = radius(point) * StrictMath.sin(turn)
                                    - rolling * (turn - inSpace.applyAsDouble(point));
                            double height = radius(point) * StrictMath.cos(turn) - rolling + module * (1.25 - shift);
                            return offTooth(aside * Degrees.cos(helix), height, halfTip, 20, 0.38 * module);
                        },
                        1.3));
    }

    @Test
    void anInternalGearHasInvolutesAboveItsFillets() {
        BuildResult ring =
                Designs.part("kind: gear, outside: 130, teeth: {count: 50, module: 2, internal: true, face_width: 5}");
        double form = Designs.value(ring, "p.teeth.form_diameter") / 2;
        assertTrue(form > 52 && form < 52.5);
        double base = 50 * Degrees.cos(20);
        assertWithinChord(
                points(
                        Designs.stl(ring, "p"),
                        each -> Math.abs(each[3].z()) < 0.5
                                && all(each, corner -> radius(corner) < form + 1e-3)
                                && !all(each, corner -> radius(corner) < 48.001)),
                point -> base
                        * (Math.abs(Math.IEEEremainder(bearing(point), Math.PI / 25))
                                - Math.PI / 100
                                + involute(base, 50)
                                - involute(base, radius(point))));
    }

    private static double involute(double base, double radius) {
        double angle = StrictMath.acos(base / radius);
        return StrictMath.tan(angle) - angle;
    }

    private static BuildResult wormSet(String flank) {
        return Designs.of(
                "calcs:\n  s: {kind: worm_pair, module: 4, starts: 2, teeth: 40, worm_diameter: 40, worm_length: 30, face_width: 30, flank: "
                        + flank
                        + "}\nparts:\n  worm: {kind: gear, teeth: s.worm}\n  wheel: {kind: gear, teeth: s.wheel}");
    }

    /** The flanks of that worm above its fillets; {@code halfThread} is half its axial thickness at a radius. */
    private static void assertWorm(String flank, DoubleUnaryOperator halfThread) {
        List<Vec3> points = points(
                Designs.stl(wormSet(flank), "worm"),
                each -> Math.abs(each[3].z()) < 0.99
                        && all(each, corner -> radius(corner) > 15.7)
                        && !all(each, corner -> radius(corner) > 23.999));
        assertWithinChord(points, point -> {
            double aside = Math.abs(Math.IEEEremainder(point.z() - 15 - 4 * bearing(point), 4 * Math.PI));
            return (aside - halfThread.applyAsDouble(radius(point))) * Degrees.cos(20) * Degrees.cos(11.31);
        });
    }

    @Test
    void aZaWormIsStraightInItsAxialSection() {
        assertWorm("ZA", radius -> Math.PI - (radius - 20) * Degrees.tan(20) / Degrees.cos(Degrees.atan2(8, 40)));
    }

    @Test
    void aZiWormIsAnInvoluteHelicoid() {
        double base = 20 * Degrees.cos(Degrees.atan2(Degrees.tan(20), Degrees.sin(Degrees.atan2(8, 40))));
        assertWorm("ZI", radius -> Math.PI - 4 * (involute(base, radius) - involute(base, 20)));
    }

    @Test
    void aZnWormIsStraightInTheNormalSectionOfItsSpace() {
        double lead = Degrees.atan2(8, 40);
        // The space's middle crosses +X half a pitch from the worm's own; the section is tilted about that line.
        Vec3 across = new Vec3(0, -Degrees.sin(lead), Degrees.cos(lead));
        Placement section = Placement.of(new Vec3(0, 0, 15 + 2 * Math.PI), Vec3.X, Vec3.X.cross(across));
        Function<String, Double> bow = flank -> {
            // The flanks bow by so little that only a finer mesh shows it.
            List<Vec2> edge = Designs.stl(wormSet(flank), "worm", 0.002).slice(section).stream()
                    .filter(point -> point.x() > 15.9 && point.x() < 23.8 && point.y() > 0 && point.y() < 5)
                    .sorted(Comparator.comparingDouble(Vec2::x))
                    .toList();
            Curve.Line chord = new Curve.Line(edge.get(0), edge.get(edge.size() - 1));
            assertEquals(20, chord.to().minus(chord.from()).angle(), flank.equals("ZN") ? 0.15 : 1);
            return edge.stream().mapToDouble(chord::distance).max().orElseThrow();
        };
        assertTrue(bow.apply("ZN") < 0.004);
        assertTrue(bow.apply("ZI") > 2 * CHORD);
    }

    @Test
    void aWormWheelIsWhatItsHobLeaves() {
        double axial = Degrees.atan2(Degrees.tan(20), Degrees.cos(Degrees.atan2(8, 40)));
        ToDoubleFunction<Vec3> fromHob = point -> new Vec2(point.z() - 15, 100 - radius(point)).length();
        List<Vec3> points = points(
                Designs.stl(wormSet("ZA"), "wheel"),
                each -> Math.abs(each[3].z()) < 0.999
                        && all(each, corner -> bearing(corner) > 0 && bearing(corner) < Math.PI / 20)
                        && !all(each, corner -> radius(corner) > 85.999)
                        && !all(each, corner -> fromHob.applyAsDouble(corner) < 16.001));
        assertWithinChord(
                points,
                point -> least(
                        turn -> {
                            Vec2 onHob = new Vec2(100 - radius(point) * StrictMath.cos(turn), point.z() - 15);
                            double along =
                                    radius(point) * StrictMath.sin(turn) - 80 * (turn - bearing(point) + Math.PI / 40);
                            double aside = Math.IEEEremainder(along - 4 * Math.toRadians(onHob.angle()), 4 * Math.PI);
                            return offTooth(aside, 25 - onHob.length(), Math.PI - 5 * Degrees.tan(axial), axial, 1.2);
                        },
                        0.6));
    }

    @Test
    void aStraightBevelGearIsWhatFlatCrownTeethLeave() {
        BuildResult result = Designs.file("bevel-pair");
        double apex = Designs.value(result, "pinion.teeth.mounting_distance");
        double cone = Degrees.atan2(20, 30);
        double outer = 30 / Degrees.sin(cone);
        ToDoubleFunction<Vec3> above = point -> Degrees.atan2(radius(point), apex - point.z()) - cone;
        List<Vec3> points = points(
                Designs.stl(result, "pinion"),
                each -> Math.abs(each[3].cross(Vec3.Z).dot(each[0])) > 0.6 * radius(each[0])
                        && all(
                                each,
                                corner -> bearing(corner) > 0
                                        && bearing(corner) < Math.PI / 10
                                        && radius(corner) > 15
                                        && above.applyAsDouble(corner) > -1.6));
        double halfTooth = (1.5 * Math.PI + 0.05) / 2 / outer;
        assertWithinChord(
                points,
                point -> least(
                        turn -> {
                            Vec3 turned = Vec3.turned(new Vec2(apex - point.z(), radius(point)), turn);
                            Vec2 onPlane = new Vec2(
                                    turned.x() * Degrees.sin(cone) + turned.z() * Degrees.cos(cone), turned.y());
                            double longitude = Math.toRadians(onPlane.angle())
                                    - (turn - bearing(point) + Math.PI / 20) * Degrees.sin(cone);
                            double height = turned.x() * Degrees.cos(cone) - turned.z() * Degrees.sin(cone);
                            return onPlane.length() * StrictMath.sin(Math.abs(longitude) - halfTooth) * Degrees.cos(20)
                                    - height * Degrees.sin(20);
                        },
                        1));
    }

    @ParameterizedTest
    @CsvSource({"right, 1", "left, -1"})
    void spiralTeethFollowTheCutterCircle(String hand, int sign) {
        BuildResult result = Designs.of(
                "calcs:\n  s: {kind: bevel_pair, module: 3, teeth: [20, 40], face_width: 20, spiral: 35, cutter_diameter: 114.3, hand: "
                        + hand + "}\nparts:\n  p: {kind: gear, teeth: s.pinion}");
        double apex = Designs.value(result, "p.teeth.mounting_distance");
        double cone = Degrees.atan2(20, 40);
        Vec2 cutter = new Vec2(57.08204, 0).along(Vec2.direction(-sign * (90 + 35)), 57.15);
        StlFile stl = Designs.stl(result, "p");
        for (double distance = 49; distance < 66; distance += 4) {
            // On the pitch cone, the middle of the tooth at +X lies midway between the nearest two flanks.
            double pitch = distance * Degrees.sin(cone);
            double guess = -sign * (distance - 57) * Degrees.tan(35) / pitch;
            List<Double> flanks = stl.crossings(apex - distance * Degrees.cos(cone), pitch).stream()
                    .sorted(Comparator.comparingDouble(angle -> Math.abs(angle - guess)))
                    .toList();
            double onCrown = Math.toDegrees((flanks.get(0) + flanks.get(1)) / 2) * Degrees.sin(cone);
            assertEquals(57.15, Vec2.direction(onCrown).times(distance).distance(cutter), 2 * CHORD);
        }
    }

    @ParameterizedTest
    @CsvSource({"24, 3, 0, 0.4, 0, 10", "40, 1.5, 0, 0, 0.08, 10", "24, 4, 20, 0.2, 0.1, 40"})
    void theSpanOfTheSolidIsTheTables(
            int teeth, double module, double helix, double shift, double thinning, double face) {
        BuildResult result = Designs.part("kind: gear, teeth: {count: " + teeth + ", module: " + module + ", helix: "
                + helix + ", shift: " + shift + ", thinning: " + thinning + ", face_width: " + face + "}");
        List<String> texts = Designs.texts(result, "p");
        String row = texts.stream()
                .filter(text -> text.startsWith("Span over"))
                .findFirst()
                .orElseThrow();
        int over = Integer.parseInt(row.replaceAll("\\D", ""));
        double printed = Double.parseDouble(texts.get(texts.indexOf(row) + 2).split(" / ")[0]);

        double twist = 2 * Degrees.sin(helix) / (teeth * module);
        double baseHelix = 90 - Degrees.acos(Degrees.sin(helix) * Degrees.cos(20));
        double middle = (over - 1) * Math.PI / teeth;
        Vec3 anvil = Vec3.polar(Degrees.cos(baseHelix), Math.toDegrees(middle) + 90, -Degrees.sin(baseHelix));
        double working = Designs.value(result, "p.teeth.form_diameter") / 2;
        DoubleSummaryStatistics reach = Designs.stl(result, "p")
                .corners()
                .filter(point -> radius(point) > working)
                .filter(point ->
                        Math.abs(bearing(point) - twist * (point.z() - face / 2) - middle) < over * Math.PI / teeth)
                .mapToDouble(anvil::dot)
                .summaryStatistics();
        assertEquals(printed, reach.getMax() - reach.getMin(), CHORD);
    }

    @Test
    void aRollerSeatsOnTheSprocketsPitchCircle() {
        StlFile stl = Designs.stl(Designs.part("kind: sprocket, teeth: {count: 19, chain: 08B, strands: 3}"), "p");
        for (double z : List.of(3.5, 3.5 + 13.92, 3.5 + 2 * 13.92)) {
            List<Vec2> outline = stl.slice(Placement.translation(new Vec3(0, 0, z)));
            Vec2 roller = Vec2.direction(180.0 / 19).times(77.159 / 2);
            assertEquals(
                    8.51 / 2,
                    outline.stream().mapToDouble(roller::distance).min().orElseThrow(),
                    CHORD);
            assertTrue(new Interval(80.28, 84.524)
                    .contains(
                            2 * outline.stream().mapToDouble(Vec2::length).max().orElseThrow()));
        }
        assertTrue(stl.slice(Placement.translation(new Vec3(0, 0, 10.5))).stream()
                .allMatch(point -> point.length() < 63.075 / 2));
    }

    @Test
    void splinesHaveTheVolumeOfTheirSection() {
        // Between radii a and b, a strip of width w has the area [x·√(r² − x²) + r²·asin(x/r)] with x = w/2.
        DoubleUnaryOperator strip =
                radius -> 3 * Math.sqrt(radius * radius - 9) + radius * radius * StrictMath.asin(3 / radius);
        double section = Math.PI * 11.5 * 11.5 + 6 * (strip.applyAsDouble(13) - strip.applyAsDouble(11.5));
        assertEquals(
                30 * section,
                Designs.value(Designs.part("kind: shaft, steps: [{spline: 6x23x26, length: 30}]"), "p.volume"),
                0.5);
        assertEquals(
                30 * (Math.PI * 400 - section),
                Designs.value(
                        Designs.part("kind: sleeve, outside: 40, length: 30, bore: {spline: 6x23x26}"), "p.volume"),
                0.5);
    }

    @Test
    void aPulleysGroovesHaveTheBeltsDatumWidth() {
        StlFile stl = Designs.stl(
                Designs.part("kind: pulley, bore: 20, v_grooves: {belt: SPA, count: 2, datum_diameter: 100}"), "p");
        Region section = Region.of(stl.slice(Placement.of(Vec3.ZERO, Vec3.Z, Vec3.Y)).stream()
                .filter(point -> point.y() > 30)
                .distinct()
                .sorted(Comparator.comparingDouble(Vec2::x))
                .toList());
        List<Interval> gaps = section.chords(new Vec2(0, 50), Vec2.X);
        assertEquals(2, gaps.size());
        assertEquals(11, gaps.get(0).length(), 1e-3);
        assertEquals(10, gaps.get(0).middle(), 1e-3);
        assertEquals(25, gaps.get(1).middle(), 1e-3);
    }
}
