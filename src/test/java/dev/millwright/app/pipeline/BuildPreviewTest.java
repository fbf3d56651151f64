package dev.millwright.app.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.app.engine.BuildCache;
import dev.millwright.app.engine.DesignSource;
import dev.millwright.support.Designs;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The picture that comes before the checks, and what one build leaves for the next. */
class BuildPreviewTest {
    private final BuildCache cache = new BuildCache();

    /** How many solids and drawings a build has to make. */
    private List<Integer> work(DesignSource source) {
        int solids = cache.solidsMade();
        int drawings = cache.drawingsMade();
        BuildPreview.of(source, cache).finish();
        return List.of(cache.solidsMade() - solids, cache.drawingsMade() - drawings);
    }

    @Test
    void onlyWhatDependsOnAChangeIsMadeAgain() {
        DesignSource drive = DesignSource.open("src/test/resources/page/drive.yaml");
        // The shaft, and each gear with its blank.
        assertEquals(List.of(5, 3), work(drive));
        assertEquals(List.of(0, 0), work(drive));
        DesignSource longer = drive.set("length=40");
        assertEquals(List.of(1, 1), work(longer));
        DesignSource bronze = longer.set("wheel.material=CuSn12");
        assertEquals(List.of(0, 1), work(bronze));
        assertEquals(List.of(2, 1), work(bronze.set("wheel.bore=18 H7")));
    }

    @Test
    void aResumedSearchIsConfirmedByOneFromTheFirstCandidates() {
        String text = """
                millwright: 1
                params:
                  size: auto(1, 2, 3, 4)
                  small: 0
                calcs:
                  rule: {kind: check, condition: size = small or size = 4}
                """;
        DesignSource source = DesignSource.parse("test", "test.yaml", text.getBytes(StandardCharsets.UTF_8));
        assertEquals(4, Designs.value(BuildPreview.of(source, cache).finish(), "size"));
        BuildPreview resumed = BuildPreview.of(source.set("small=1"), cache);
        assertEquals(4, resumed.values().get("size").amount());
        assertEquals(1, Designs.value(resumed.finish(), "size"));
    }

    /** Willis gives a carrier 24 / (24 + 72) turns for one of the sun, and a planet 1/4 - 3/4 · 24/24. */
    @ParameterizedTest
    @CsvSource({
        "planetary, sun, carrier, 0.25",
        "planetary, sun, planet.2, -0.5",
        "planetary, sun, ring, 0",
        "spur-pair, pinion, wheel, -0.274193548"
    })
    void thePageIsGivenTheTrueRatios(String template, String input, String output, double ratio) {
        JsonNode model = JsonMapper.shared()
                .readTree(BuildPreview.of(DesignSource.template(template), cache)
                        .model()
                        .json()
                        .compact());
        Map<String, Double> spins = new HashMap<>();
        for (JsonNode instance : model.path("instances")) {
            double spin = 0;
            int pivot = instance.path("pivot").asInt();
            for (; pivot >= 0; pivot = model.at("/pivots/" + pivot + "/carrier").asInt()) {
                spin += model.at("/trains/0/rates/" + pivot).asDouble()
                        * model.at("/pivots/" + pivot + "/axis/2").asDouble();
            }
            spins.put(instance.path("name").asString(), spin);
        }
        assertTrue(spins.get(input) != 0);
        assertEquals(ratio, spins.get(output) / spins.get(input), 1e-8);
    }
}
