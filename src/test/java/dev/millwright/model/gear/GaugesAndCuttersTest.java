package dev.millwright.model.gear;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.millwright.app.pipeline.BuildResult;
import dev.millwright.support.Designs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a gear's table tells the shop to measure and to cut with. */
class GaugesAndCuttersTest {
    /** KISSsoft's report on the second stage of the NREL 5 MW gearbox gives the ring 676.615 over 11 spaces. */
    @Test
    void aShiftThatThickensARingsTeethShortensItsSpan() {
        BuildResult result = Designs.part("kind: gear, existing: true, outside: 2300,"
                + " teeth: {count: 93, module: 21, face_width: 550, internal: true, shift: 0.1171}");
        assertEquals(11, Designs.value(result, "p.teeth.span_teeth"));
        assertEquals(676.615, Designs.value(result, "p.teeth.span"), 0.002);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pressure_angle: 30, basic_rack: {addendum: 0.5, dedendum: 0.675, root_radius: 0.15} | none for this angle
            pressure_angle: 25                          | none for this angle
            basic_rack: stub                            | none for this depth
            pressure_angle: 20                          | No. 6 (17 to 20 teeth)
            pressure_angle: 14.5, basic_rack: full_depth | No. 6 (17 to 20 teeth)
            """)
    void aFormCutterIsNamedOnlyForTheTeethThatTheSetsAreMadeFor(String form, String cutter) {
        BuildResult result =
                Designs.part("kind: gear, teeth: {count: 17, diametral_pitch: 16, face_width: 20, " + form + "}");
        Designs.assertHolds(String.join("\n", Designs.texts(result, "p")), cutter);
    }
}
