package dev.millwright.base.standards;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.base.check.Refusal;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class MaterialConditionTest {
    @Test
    void everyConditionThatARefusalListsCanBeTyped() {
        Refusal refusal = assertThrows(Refusal.class, () -> Material.find("AISI 4140", Optional.of("boiled"), 20));
        List<String> listed =
                List.of(refusal.remedy().replace("use one of: ", "").split(" \\| "));
        assertTrue(listed.contains("oil quenched, tempered at 204 °C"), refusal.remedy());
        listed.forEach(condition -> assertEquals(
                condition,
                Material.find("AISI 4140", Optional.of(condition), 20).condition()));
    }
}
