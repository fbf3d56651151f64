package dev.millwright.strength;

import dev.millwright.measure.Interval;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Vec2;
import dev.millwright.part.Drive;
import dev.millwright.part.Mounting;
import dev.millwright.schema.Fields;
import dev.millwright.turned.Step;
import dev.millwright.turned.TurnedBody;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The supports and loads of a shaft, found from what its joints put on it. */
final class Fittings {
    private Fittings() {}

    private static List<Mounting.Carried> carried(Fields keys) {
        String shaft = keys.get(LoadedShaft.SHAFT);
        return keys.names(Mounting.class).stream()
                .map(name -> keys.named(name, Mounting.class))
                .filter(fit -> fit.shaft().equals(shaft))
                .map(Mounting::carried)
                .toList();
    }

    /** Each bearing bears at its middle, and goes by the name of its step. */
    static List<Beam.Support> supports(Fields keys) {
        // Each instance of the shaft sits the same way.
        Map<Double, String> steps = new TreeMap<>();
        carried(keys).stream()
                .filter(Mounting.Carried::supports)
                .forEach(each -> steps.putIfAbsent(Numbers.round(each.z(), 6), each.step()));
        if (steps.size() < 2) {
            throw keys.missing(
                    "'supports' is missing, and the joints put fewer than two bearings on this shaft",
                    "give it, or fit bought bearings or bushes with 'turns: true'");
        }
        List<Beam.Support> supports = new ArrayList<>();
        steps.forEach((z, step) -> supports.add(new Beam.Support(
                Collections.frequency(steps.values(), step) == 1 ? step : "support_" + (supports.size() + 1),
                z,
                false,
                0)));
        return supports;
    }

    /** One wheel on the shaft. */
    private record Wheel(Drive drive, int side, Placement frame) {
        double z() {
            return frame.point(drive.middle(side)).z();
        }
    }

    private static List<Wheel> wheels(Fields keys) {
        Map<String, Placement> frames = new LinkedHashMap<>(Map.of(keys.get(LoadedShaft.SHAFT), Placement.IDENTITY));
        carried(keys).stream()
                .filter(each -> !each.supports())
                .forEach(each -> frames.putIfAbsent(each.part().name(), each.frame()));
        List<Wheel> wheels = new ArrayList<>();
        for (Drive drive : keys.names(Drive.class).stream()
                .map(name -> keys.named(name, Drive.class))
                .toList()) {
            for (int side = 0; side < 2; side++) {
                Placement frame = frames.get(drive.wheels().get(side));
                if (frame != null) {
                    wheels.add(new Wheel(drive, side, frame));
                }
            }
        }
        if (wheels.isEmpty()) {
            throw keys.missing(
                    "'loads' is missing, and no mesh, chain or belt acts on this shaft",
                    "give it, or join the shaft's wheels to their mates");
        }
        return wheels;
    }

    /** What the wheels' torques leave over goes in or out at the one keyed or splined step that has no wheel. */
    static List<ShaftLoad> loads(Fields keys, TurnedBody body, int sense) {
        List<Wheel> wheels = wheels(keys);
        List<ShaftLoad> loads = new ArrayList<>();
        for (Wheel wheel : wheels) {
            // A lone wheel's direction matters only against gravity, and is otherwise taken as +X.
            boolean aimed = wheels.size() > 1 || keys.get(LoadedShaft.WEIGHT);
            Vec2 toMate = Vec2.direction(aimed ? wheel.drive().toMate(wheel.side(), keys.get(LoadedShaft.SHAFT)) : 0);
            String source = keys.at(ShaftLoad.LOADS, () -> wheel.drive().source(wheel.side()));
            double z = new Interval(0, body.length()).clamp(wheel.z());
            loads.add(ShaftLoad.ofWheel(
                    source,
                    ShaftLoad.wheel(keys, source),
                    Interval.around(z, 0),
                    toMate,
                    sense,
                    wheel.frame().z().z() < 0,
                    0));
        }
        List<Step> driven = body.outside().stream()
                .filter(step -> !body.keyways(step).isEmpty() || step.spline().isPresent())
                .filter(step -> carried(keys).stream()
                        .noneMatch(each -> each.step().equals(step.name())
                                && wheels.stream()
                                        .anyMatch(wheel -> wheel.drive()
                                                .wheels()
                                                .get(wheel.side())
                                                .equals(each.part().name()))))
                .toList();
        if (driven.size() == 1) {
            loads.add(new ShaftLoad(
                    driven.get(0).name(),
                    Interval.around(driven.get(0).span().middle(), 0),
                    Vec2.ZERO,
                    0,
                    Vec2.ZERO,
                    Optional.empty(),
                    0));
        }
        return loads;
    }
}
