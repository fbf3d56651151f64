package dev.millwright.output.viewer;

import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.millwright.app.pipeline.OutputSelection;
import dev.millwright.support.Designs;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FaceDescriptionTest {
    /** ISO 724 gives M6 a minor diameter of 4.917, and its tapping drill is 5. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "kind: shaft, bore: 20, steps: [{diameter: 40, length: 20, set_screw: M6}]",
                "kind: shaft, steps: [{diameter: 40, length: 20, holes: [{thread: M6, at: 10, angle: 30}]}]",
                "kind: shaft, steps: [{diameter: 20, length: 60}], centre_holes: {form: D, thread: M6}",
                "kind: shaft, steps: [{diameter: 60, length: 20}], bolt_circles: {diameter: 40, count: 3, thread: M6}",
                "kind: shaft, steps: [{diameter: 20, length: 10}], bore: {thread: M6}",
                "kind: block, length: 40, width: 40, thickness: 20, holes: [{thread: M6, at: [20, 20]}]"
            })
    void aTappedHoleIsCalledByItsThread(String keys) {
        String model = Designs.part("existing: true, " + keys)
                .viewerDocuments(OutputSelection.ALL, List.of())
                .scene()
                .content()
                .json()
                .compact();
        Designs.assertHolds(model, "\"size\":\"M6-6H");
        assertFalse(model.contains("⌀4.917") || model.contains("⌀5\""), model);
    }
}
