package dev.millwright.app.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.millwright.support.Designs;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The torque of a loaded wheel must have a way into its shaft, and a loaded mesh a rating. */
class TorquePathTest {
    private static final String BARE = "parts.pinion.set_screw; ";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', emptyValue = "", textBlock = """
hub | "" | parts.pinion.set_screw | fail torque_path fit | nothing passes that torque
hub | "" | fit.turns=true | fail torque_path fit | nothing passes that torque
hub | torque=60 | torque=110 | fail torque_path fit | its set screws
hub | torque=60 | torque=80 | warn torque_path fit | a safety of 1.5 is advised
hub | torque=60 | rating.application_factor=1.75 | fail torque_path fit | 105 N·m
hub | torque=300; pinion.keyway=auto; shaft.seat.keyway={length: 50} | shaft.seat.keyway.length=25 | fail torque_path fit | a key of the keyways' size
hub | torque=300; pinion.keyway=auto; shaft.seat.keyway={length: 50} | parts.pinion.keyway | fail torque_path fit | its set screws
hub | torque=150; shaft.seat.diameter=30 u6 | shaft.seat.diameter=30 p6 | fail torque_path fit | its set screws
gear-shaft | calcs.hub_key | shaft.stub.keyway.length=14 | fail torque_path shaft.stub | its key would give way
gear-shaft | "" | calcs.rating={kind: mesh_forces, pair: stage, torque: 100, speed: 1000} | warn unrated_mesh gears | add a gear_rating with 'pair: stage'
idler | "" | calcs.second | warn unrated_mesh two | it carries a load
""")
    void aBrokenWayIsFoundAndItsTwinPasses(String design, String sound, String faulty, String fault, String words) {
        Rated.assertTwins(design, sound, faulty, fault, words);
    }

    @Test
    void twoKeywaysCarryWhatTheirStandardKeyWould() {
        // An 8 × 7 key stands 3 mm in its hub, and bears over 50 − 8 mm: 305 MPa · 3 · 42 · 15 mm is 576.5 N·m.
        Rated keyed = Rated.twin("hub", BARE + "torque=580; pinion.keyway=auto; shaft.seat.keyway={length: 50}");
        Designs.assertHolds(keyed.messages(), "would give way at 576.5 N·m");
    }

    @Test
    void aPinThroughHubAndShaftIsShearedTwice() {
        // 2 · 250 MPa · π/4 · 6² · 15 mm is 212.1 N·m.
        String pinned =
                BARE + "pinion.hub.holes={diameter: 6, through: true}; shaft.seat.holes={diameter: 6, at: 50}; torque=";
        assertEquals(List.of(), Rated.twin("hub", pinned + 140).doubts());
        Designs.assertHolds(
                Rated.twin("hub", pinned + 220).messages(), "a pin in the cross holes would give way at 212.1 N·m");
    }

    @Test
    void aSplineCarriesTheTorque() {
        String splined = BARE
                + "pinion.bore={spline: 6x23x26}; shaft.steps=[{name: seat, spline: 6x23x26, length: 60}]; torque=300";
        assertEquals(List.of(), Rated.twin("hub", splined).doubts());
    }

    @Test
    void anIdlerTurnsFreelyOnItsPin() {
        Rated idling = Rated.twin(
                "idler",
                "+parts.pin={kind: pin, material: C45, diameter: 25 f7, length: 20}; +joints.axle={hole: idler.bore, shaft: pin.diameter, turns: true}");
        assertEquals(List.of(), idling.doubts());
        Designs.assertHolds(idling.unchecked(), "axle: its pressure and wear as a plain bearing are not rated");
    }
}
