package dev.millwright.calc;

import dev.millwright.measure.Refusal;
import dev.millwright.measure.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The kinds of calculation. */
public final class CalcKinds {
    /** Each is loaded only when a design names it. */
    private static final Map<String, Supplier<CalcKind>> ALL = new LinkedHashMap<>();

    static {
        ALL.put("gear_pair", () -> GearPair.KIND);
        ALL.put("bevel_pair", () -> BevelPair.KIND);
        ALL.put("worm_pair", () -> WormPair.KIND);
    }

    private CalcKinds() {}

    public static List<String> names() {
        return List.copyOf(ALL.keySet());
    }

    public static CalcKind named(String name) {
        return Optional.ofNullable(ALL.get(name))
                .orElseThrow(() ->
                        new Refusal("'" + name + "' is not a kind of calculation", Spelling.remedy(name, ALL.keySet())))
                .get();
    }
}
