package dev.millwright.output.viewer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.millwright.app.pipeline.OutputSelection;
import dev.millwright.base.check.Check;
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
}
