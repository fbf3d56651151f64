package dev.millwright.model.calculation;

import dev.millwright.base.schema.Fields;
import dev.millwright.base.schema.NamedOutput;
import dev.millwright.model.gear.InvoluteGear;
import dev.millwright.model.gear.ToothGauging;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The outputs of one cylindrical gear, alone or in a pair. */
public final class GearOutputs {
    private GearOutputs() {}

    /** The figures of the gear that the keys give. */
    public static List<NamedOutput> of(Function<Fields, InvoluteGear> gear) {
        Function<ToDoubleFunction<InvoluteGear>, ToDoubleFunction<Fields>> its =
                figure -> keys -> figure.applyAsDouble(gear.apply(keys));
        ToDoubleFunction<InvoluteGear> span = each -> new ToothGauging(each)
                .span(new ToothGauging(each).bestSpanTeeth(), each.thinning().low());
        return List.of(
                NamedOutput.number("count", "Of teeth", its.apply(InvoluteGear::teeth)),
                NamedOutput.length("module", "Normal", its.apply(InvoluteGear::module)),
                NamedOutput.angle("helix", "Without its hand", its.apply(each -> Math.abs(each.helix()))),
                NamedOutput.number("shift", "In modules", its.apply(InvoluteGear::shift)),
                NamedOutput.number("tip_shortening", "In modules", its.apply(InvoluteGear::shortening)),
                NamedOutput.length("pitch_diameter", "The reference diameter", its.apply(InvoluteGear::pitchDiameter)),
                NamedOutput.length(
                        "lead",
                        "A tooth's advance in one turn; zero for a spur gear",
                        its.apply(each -> each.helix() == 0 ? 0 : each.lead())),
                NamedOutput.length("base_diameter", "Where the involute starts", its.apply(InvoluteGear::baseDiameter)),
                NamedOutput.length("tip_diameter", "The blank's", its.apply(InvoluteGear::tipDiameter)),
                NamedOutput.length(
                        "root_diameter", "As cut, so thinning sinks it", its.apply(InvoluteGear::rootDiameter)),
                NamedOutput.length("form_diameter", "Where the fillet ends", its.apply(InvoluteGear::formDiameter)),
                NamedOutput.length(
                        "tooth_thickness",
                        "Normal, on the reference cylinder",
                        its.apply(InvoluteGear::toothThickness)),
                NamedOutput.length("tip_thickness", "Normal", its.apply(InvoluteGear::tipThickness)),
                NamedOutput.number(
                        "span_teeth",
                        "The best number to measure over",
                        its.apply(each -> new ToothGauging(each).bestSpanTeeth())),
                NamedOutput.length("span", "At the least thinning, over that best number", its.apply(span)));
    }
}
