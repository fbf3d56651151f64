package dev.millwright.analysis.strength;

import static java.lang.StrictMath.log10;
import static java.lang.StrictMath.pow;

import dev.millwright.assembly.machine.MachineModel;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.schema.DerivedValue;
import dev.millwright.base.schema.Fields;
import dev.millwright.model.face.Step;
import dev.millwright.model.part.Part;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** What the machine and the sheet add to a shaft's own notches: the edges of pressed hubs, and the finish of each step. */
final class ShaftNotches {
    /** DIN 743-2 gives its factors for a shaft of this diameter, in mm. */
    private static final double TESTED = 40;

    private static final DerivedValue<List<PressedHub>> PRESSED =
            new DerivedValue<>(keys -> LoadedShaft.rotor(keys).hubs().stream()
                    .filter(hub -> hub.isPressed() && hub.engaged().length() > 0)
                    .map(hub -> new PressedHub(hub.part().name(), hub.step().name(), hub.engaged()))
                    .toList());

    /** A hub, and the z over which it grips its step. */
    record PressedHub(String part, String step, Interval span) {}

    private ShaftNotches() {}

    static List<PressedHub> pressed(Fields keys) {
        return keys.settled(PRESSED, List.of());
    }

    /** The fatigue notch factors at the edge of a pressed hub, by DIN 743-2 table 1. They include the fretted surface. */
    static Map<String, Double> pressedFactors(double ultimate, double diameter) {
        double bending = 2.7 * pow(ultimate / 1000, 0.43);
        return Map.of("Kf", atSize(bending, diameter), "Kfs", atSize(0.65 * bending, diameter), "ka", 1.0);
    }

    private static double atSize(double factor, double diameter) {
        return Math.max(1, factor * sizeFactor(factor, TESTED) / sizeFactor(factor, diameter));
    }

    /** K3 of DIN 743-2. */
    private static double sizeFactor(double factor, double diameter) {
        return 1 - 0.2 * log10(factor) * log10(new Interval(7.5, 150).clamp(diameter) / 7.5) / log10(20);
    }

    /**
     * The finish at a section. It is no finer than the sheet asks for there. Without 'surface', only a plain section of a
     * step that is given a fine roughness counts as ground, since a keyway or a groove is not ground with its step.
     */
    static Fatigue.MarinFinish finish(Fields keys, double z, boolean plain) {
        Part shaft = LoadedShaft.part(keys);
        Step step = shaft.turned().outside().stream()
                .filter(each -> each.span().contains(z))
                .min(Comparator.comparingDouble(
                        each -> each.low().y() + each.high().y()))
                .orElseThrow();
        Fatigue.MarinFinish drawn = Fatigue.MarinFinish.of(MachineModel.of(keys).roughness(shaft, step));
        boolean stated = plain && shaft.turned().statedRoughness(step).isPresent();
        Fatigue.MarinFinish finest =
                stated && !keys.has(Fatigue.SURFACE) ? Fatigue.MarinFinish.GROUND : keys.get(Fatigue.SURFACE);
        return Collections.max(List.of(drawn, finest));
    }
}
