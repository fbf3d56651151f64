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
        OutputSource<InvoluteGear> its = new OutputSource<>(gear);
        ToDoubleFunction<InvoluteGear> span = each -> new ToothGauging(each)
                .span(new ToothGauging(each).bestSpanTeeth(), each.thinning().low());
        return List.of(
                its.number("count", "Of teeth", InvoluteGear::teeth),
                its.length("module", "Normal", InvoluteGear::module),
                its.angle("helix", "Without its hand", each -> Math.abs(each.helix())),
                its.number("shift", "In modules", InvoluteGear::shift),
                its.number("tip_shortening", "In modules", InvoluteGear::shortening),
                its.length("pitch_diameter", "The reference diameter", InvoluteGear::pitchDiameter),
                its.length(
                        "lead",
                        "A tooth's advance in one turn; zero for a spur gear",
                        each -> each.helix() == 0 ? 0 : each.lead()),
                its.length("base_diameter", "Where the involute starts", InvoluteGear::baseDiameter),
                its.length("tip_diameter", "The blank's", InvoluteGear::tipDiameter),
                its.length("root_diameter", "As cut, so thinning sinks it", InvoluteGear::rootDiameter),
                its.length("form_diameter", "Where the fillet ends", InvoluteGear::formDiameter),
                its.length("tooth_thickness", "Normal, on the reference cylinder", InvoluteGear::toothThickness),
                its.length("tip_thickness", "Normal", InvoluteGear::tipThickness),
                its.number(
                        "span_teeth",
                        "The best number to measure over",
                        each -> new ToothGauging(each).bestSpanTeeth()),
                its.length("span", "At the least thinning, over that best number", span));
    }
}
