package dev.millwright.app.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.millwright.input.yaml.InputFaults;
import dev.millwright.support.Designs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A load that one calculation knows reaches every part that carries it, whatever the others type. */
class LoadsReachTest {
    private static final String ON_BEARING =
            "idler.bore=28 M7; torque=30; +parts.ball={kind: bearing, designation: 6001}; +joints.seat={hole: idler.bore, shaft: ball.outside}; ";
    private static final String ON_BUSH =
            "torque=10; +parts.pin={kind: pin, material: C45, diameter: 25 f7, length: 20}; +joints.axle={hole: idler.bore, shaft: pin.diameter, turns: true}; ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', emptyValue = "", textBlock = """
gear-shaft | beam.loads=[{at: seat, y: 2.8 kN, torque: 100}, {at: stub, torque: balance}] | beam.loads=[{at: seat, y: 2.8 kN}] | fail conflict beam | a torque of 0 N·m & 100 N·m
gear-shaft | "" | beam.loads=[{at: seat, from: rating.pinion}, {at: collar, torque: balance}] | warn conflict beam | no torque in 'stub'
gear-shaft | beam.starting_factor=2 | beam.starting_factor=3.5 | fail torque_path hub | 350 N·m at starting
gear-shaft | +calcs.stall={kind: mesh_forces, pair: stage, torque: 100, speed: 10} | stall.torque=120 | warn conflict stall | a rating for 100 N·m
gear-shaft | +calcs.train={kind: drive_train, speed: 1000, torque: 100, stages: [{teeth: [25, 75]}]} | train.torque=300 | warn conflict train | 'rating'
gear-shaft | +parts.half={kind: sleeve, material: C45, bore: {diameter: 24 H7, keyway: auto}, outside: 50, length: 50}; +joints.coupled={hole: half.bore, shaft: shaft.stub} | parts.half.bore.keyway | fail torque_path coupled | nothing passes that torque
gear-shaft | life.rating=25 kN | life.rating=40 kN | warn conflict life | by the catalogue
gear-shaft | life.load_factor=1 | life.load_factor=0.9 | warn range life | the load factor
gear-shaft | rating.dynamic_factor=1 | rating.dynamic_factor=0.9 | warn range rating | dynamic
bar | beam.loads=[{at: 500, torque: 20}, {at: 0, torque: balance}]; load=1 kN; disc.bore={diameter: 50 H7, keyway: auto}; shaft.seat.keyway={length: 40} | parts.disc.bore.keyway | fail torque_path hub | 20 N·m from 'beam'
bar | +calcs.span={kind: beam, part: shaft, diameter: 50, length: 1000, supports: [0, 1000], loads: [{at: 500, y: 100}]} | span.diameter=55 | fail conflict span | 'span.diameter' & 'shaft'
bar | fit=50 u6; disc.material=42CrMo4; +calcs.grip={kind: press_fit, diameter: 50, length: 40, hub_diameter: 100, min_interference: 0.045, max_interference: 0.086} | fit=50 s6 | fail conflict grip | 'grip.min_interference' & 'hub.hole'
spindle | beam.loads=[{at: 0, y: 1 kN, axial: 500}]; life.axial=beam.thrust | life.axial=-beam.thrust | fail conflict life | a thrust of 500 N
hub | torque=60; stage.teeth=[60, 90]; pinion.web={thickness: 10, spokes: {count: 4, width: 20}} | pinion.web={thickness: 3, spokes: {count: 4, width: 5}} | fail torque_path pinion | its web
spindle | life.radial=beam.rear.reaction; life.opposed_radial=beam.front.reaction | calcs.life.opposed_radial | warn conflict life | opposed_radial: beam.front.reaction
mill | stretch.force=pass.force / 2; stretch.stretch_limit=0.05 | stretch.force=pass.force / 3 | fail conflict stretch | on each stand
mill | roll.fillet=12; +calcs.beam={kind: shaft_check, shaft: roll, supports: [neck, far_neck], loads: [{at: barrel, y: pass.force}], speed: 25, safety: 1} | beam.loads.1.y=50 kN | fail conflict beam | between the rolls
jack | turning.travel=[-80, 80] | lift.free_length=100 | fail conflict lift | 'turning.travel'
jack | turning.at=175; lift.nut_length=40 | turning.at=195 | fail conflict lift | 25 mm
jack | lift.root_diameter=19 | lift.root_diameter=21 | fail conflict lift | 'lift.root_diameter'
jack | screw.steps.2.diameter=12 | screw.steps.2.diameter=8 | warn screw_neck lift | would yield
jack | lift.speed=500 | lift.speed=700 | warn range lift | rubbing speed
cover | calcs.bolts.grip; cover.thickness=5; screw.designation=M8x20 | cover.thickness=3 | warn range bolts | pry
cover | "" | base.material=6061; screw.designation=M8x16 | fail thread_stripping bolts | 'base'
chain | small.material=GJL-250 | small.material=POM | warn range drive | 'small'
pair | pinion.treatment=Nitride, but not the bore | pinion.treatment=Do not nitride | fail pitting rating | the pinion's
pair | pinion.treatment=Induction harden the teeth and the bore | pinion.treatment=Induction harden the bore | fail pitting rating | the pinion's
pair | pinion.treatment=Nitride all over | pinion.treatment=Nitride. Teeth stay soft | fail pitting rating | the pinion's
""")
    void aLoadThatIsLostIsFoundAndItsTwinPasses(
            String design, String sound, String faulty, String fault, String words) {
        Rated.assertTwins(design, sound, faulty, fault, words);
    }

    @Test
    void anIdlersBearingCarriesBothTangentialForces() {
        // In line, the radial forces cancel: 2 · 30 N·m / 33.75 mm is 1778 N, at 300 · 45/47 rpm.
        String sound = ON_BEARING + "+calcs.life={kind: bearing_life, bearing: 6001, radial: 1778, speed: 287}";
        Rated.assertTwins(
                "idler", sound, "life.radial=1700", "fail conflict life", "1778 N on each bearing of 'idler'");
        Rated.assertTwins("idler", sound, "life.speed=250", "fail conflict life", "287.2 rpm");
    }

    @Test
    void anIdlersBoreCarriesThemToo() {
        String sound = ON_BUSH
                + "+calcs.wear={kind: plain_bush, load: 593, diameter: 25, length: 20, speed: 287, pressure_limit: 10, speed_limit: 2, pv_limit: 1750}";
        Rated.assertTwins("idler", sound, "wear.load=550", "fail conflict wear", "592.6 N");
    }

    @Test
    void aStartingFactorPassesThroughAMesh() {
        assertEquals(1.5, Rated.twin("two-shafts", "first.starting_factor=1.5").value("second.peak_factor"));
    }

    @Test
    void aPinCrushesAThinHub() {
        // C45 yields at 305 MPa, on two walls of 6 × 2 mm at a radius of 16 mm: 117.1 N·m.
        Rated thin = Rated.twin(
                "hub",
                "parts.pinion.set_screw; pinion.material={base: C45, yield_strength: 305}; pinion.hub.diameter=34; pinion.hub.holes={diameter: 6, through: true}; shaft.seat.holes={diameter: 6, at: 50}; torque=120");
        Designs.assertHolds(thin.messages(), "would give way at 117.1 N·m");
    }

    @Test
    void twoStagesMayDifferByTheirLosses() {
        Rated lossy = Rated.twin("two-stages", "second.torque=0.97 * first.wheel.torque");
        assertEquals(List.of(), lossy.doubts());
        assertEquals(90, lossy.value("beam.max_torque"), 1e-9);
    }

    @Test
    void aStageThatSpeedsUpIsDrivenByItsWheel() {
        String reversed =
                "calcs.second.torque; second.wheel_torque=first.wheel.torque; second.speed=1500; shaft.gear.teeth=two.wheel; last.teeth=two.pinion";
        Designs.assertHolds(
                assertThrows(InputFaults.class, () -> Rated.twin("two-stages", reversed))
                        .getMessage(),
                "'driver: wheel'");
        Rated stepUp = Rated.twin("two-stages", reversed + "; second.driver=wheel");
        assertEquals(List.of(), stepUp.doubts());
        assertEquals(90, stepUp.value("beam.max_torque"), 1e-9);
    }

    @Test
    void theSpeedsOfAGearboxTakeTurns() {
        Rated box = Rated.twin("two-speeds", "");
        assertEquals(List.of(), box.doubts(), box.messages());
        // The low speed has the greater torque, 20 N·m · 60/24, and the two are not added.
        assertEquals(50, box.value("out.max_torque"), 1e-9);
        assertEquals(20, box.value("in.max_torque"), 1e-9);
        Designs.assertHolds(box.unchecked(), "out: it is not checked in the speed that 'fast.wheel' gives it");
        Rated both = Rated.twin(
                "two-speeds",
                "+calcs.out_fast={kind: shaft_check, shaft: output, supports: [10, 140], loads: [{at: second, from: fast.wheel}, {at: stub, torque: balance}]}");
        assertEquals(List.of(), both.doubts(), both.messages());
        assertFalse(both.unchecked().contains("out: it is not checked in the speed"));
    }

    @Test
    void aSplineAndAScrewTakeTheStrengthOfTheirParts() {
        // EN 10083-3: 42CrMo4 yields at 650 MPa from 40 to 100 mm, as the hub is, and the safety is 2.
        String alloy = "screw.material=42CrMo4; hub.material=42CrMo4; lift.material=42CrMo4; ";
        assertEquals(
                List.of(), Rated.twin("jack", alloy + "drive.material=42CrMo4").doubts());
        assertEquals(325, Rated.twin("jack", alloy + "calcs.drive.material").value("drive.pressure_limit"), 1e-9);
    }

    @Test
    void aKeyedEndDoesNotHideTheWrongGearsTorque() {
        Rated.assertTwins(
                "two-stages",
                "shaft.near.length=60; shaft.near.keyway={length: 30, at: 18}; near_fit.at=50",
                "second.torque=first.pinion.torque",
                "warn conflict second",
                "30 N·m & 90 N·m");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
journal | beam.loads=[{at: 100, y: 1 kN, axial: 300}] | the face that takes its thrust of 300 N
jack | lift.free_length=100 | buckling is checked over 100 mm
bar | +calcs.post={kind: column, part: shaft, diameter: 50, length: 500, load: 1 kN} | held at least every 500 mm
spindle | life.radial=beam.rear.reaction; life.opposed_radial=beam.front.reaction | with 'radial: beam.front.reaction'
gear-shaft | calcs.hub_key; joints.hub; beam.loads=[{at: seat, from: rating.pinion}, {at: stub, torque: balance}] | pinion: how its torque reaches 'shaft'
""")
    void whatIsOnlyAssumedIsListed(String design, String settings, String entry) {
        assertFalse(Rated.twin(design, "").unchecked().contains(entry));
        Designs.assertHolds(Rated.twin(design, settings).unchecked(), entry);
    }
}
