package dev.millwright.output.viewer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.millwright.app.pipeline.OutputSelection;
import dev.millwright.base.check.Check;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.support.Designs;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class CheckTargetsTest {
    private static ViewerDocuments documents(String design) {
        return Designs.of(design).viewerDocuments(OutputSelection.ALL, List.of());
    }

    private static Check check(ViewerDocuments documents, String words) {
        return documents.findings().checks().stream()
                .filter(check -> check.message().contains(words))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aNotchLightsItsOwnStepAndNotOneWhoseNameEndsAlike() {
        ViewerDocuments documents = documents("""
parts:
  s: {kind: shaft, material: C45, fillet: 1, steps: [{name: neck, diameter: 20, length: 50}, {name: body, diameter: 30, length: 50}, {name: far_neck, diameter: 20, length: 50}]}
calcs:
  beam: {kind: shaft_check, shaft: s, supports: [10, 140], loads: [{at: 75, y: 500}]}
""");
        CheckTargets targets = new CheckTargets(documents.scene(), documents.mentions());
        Set<Integer> farNeck = Set.copyOf(documents.scene().parts().get(0).named("far_neck"));
        assertEquals(Map.of("s", farNeck), targets.of(check(documents, "shoulder of far_neck")));
    }

    /** The keyway's floor is 8.5 from the shaft's axis, and the shaft is placed 300 along Y. */
    @Test
    void aThinWallIsMarkedWhereItsPartIsPlaced() {
        ViewerDocuments documents = documents("""
parts:
  base: {kind: plate, existing: true, length: 50, width: 50, thickness: 10}
  s: {kind: shaft, material: C45, bore: 16.9, steps: [{name: a, diameter: 25 k6, length: 50, keyway: {length: 32}}]}
joints:
  j: {place: s, on: base, at: [0, 300, 0]}
""");
        CheckTargets targets = new CheckTargets(documents.scene(), documents.mentions());
        Vec3 point = targets.point(check(documents, "the wall between")).orElseThrow();
        assertEquals(8.5, new Vec2(point.x(), point.y() - 300).length(), 0.2);
    }
}
