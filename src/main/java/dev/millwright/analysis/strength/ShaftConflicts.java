package dev.millwright.analysis.strength;

import dev.millwright.assembly.joint.Fit;
import dev.millwright.assembly.machine.ConflictList;
import dev.millwright.assembly.machine.MachineModel;
import dev.millwright.assembly.machine.Rotor;
import dev.millwright.assembly.machine.RotorWheel;
import dev.millwright.assembly.machine.ShaftBearing;
import dev.millwright.assembly.machine.ShaftMount;
import dev.millwright.assembly.machine.TransmittedTorque;
import dev.millwright.assembly.machine.WheelDuty;
import dev.millwright.base.check.CalculationCheck;
import dev.millwright.base.check.Verdict;
import dev.millwright.base.formula.DisplayUnit;
import dev.millwright.base.formula.Worksheet;
import dev.millwright.base.geometry.Degrees;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.schema.Fields;
import dev.millwright.base.schema.ValueType;
import dev.millwright.model.body.AxialForm;
import dev.millwright.model.calculation.Calculation;
import dev.millwright.model.face.Step;
import dev.millwright.model.gear.WheelTeeth;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares what a {@code shaft_check} lists with the bearings, the wheels and the part that the design really has. */
final class ShaftConflicts {
    /** In degrees. */
    private static final double SAME_WAY = 5;

    /** A force that is typed for a wheel may fall this far short, as it does if it is only the tangential one. */
    private static final double ABOUT = 0.8;

    private final Worksheet sheet;
    private final Fields keys;
    private final MachineModel machine;
    private final Rotor rotor;
    private final LoadedShaft shaft;
    private final ConflictList conflict;

    private ShaftConflicts(Worksheet sheet) {
        this.sheet = sheet;
        keys = sheet.keys();
        machine = MachineModel.of(keys);
        rotor = LoadedShaft.rotor(keys);
        shaft = LoadedShaft.OF.of(keys);
        conflict = new ConflictList(sheet);
    }

    static List<Verdict> of(Worksheet sheet) {
        ShaftConflicts found = new ShaftConflicts(sheet);
        found.supports();
        found.thrust();
        found.loads();
        found.torque();
        found.rotation();
        found.speed();
        found.surface();
        return found.conflict.verdicts();
    }

    private String place(ShaftBearing bearing) {
        return machine.joints(Fit.class).stream()
                .filter(fit -> fit.name().equals(bearing.joint()))
                .findFirst()
                .map(machine::keys)
                .orElseThrow()
                .where("shaft");
    }

    private String steps() {
        return machine.where(rotor.shaft(), "steps");
    }

    private static String z(double z) {
        return "z " + Numbers.upTo(z, 2);
    }

    /** A plain fit that turns may be no more than a cover's bore, so it need not be listed unless a support stands elsewhere. */
    private void supports() {
        List<ShaftBearing> bearings = ShaftSupports.radial(rotor.supports());
        if (!keys.has(ShaftSupports.KEY) || !ShaftRotation.turns(keys) || bearings.isEmpty()) {
            return;
        }
        List<BeamSolver.BeamSupport> listed = ShaftSupports.listed(keys);
        List<BeamSolver.BeamSupport> stray = listed.stream()
                .filter(support ->
                        bearings.stream().noneMatch(bearing -> ShaftSupports.standsFor(support, bearing, bearings)))
                .filter(support -> rotor.hubs().stream()
                        .noneMatch(
                                hub -> rotor.hasOwnBearings(hub) && hub.span().contains(support.z())))
                .toList();
        List<ShaftBearing> unlisted = bearings.stream()
                .filter(bearing ->
                        listed.stream().noneMatch(support -> ShaftSupports.standsFor(support, bearing, bearings)))
                .filter(bearing -> bearing.form() == ShaftBearing.BearingRole.ROLLING || !stray.isEmpty())
                .toList();
        String typed =
                "supports at " + listed.stream().map(support -> z(support.z())).collect(Collectors.joining(" and "));
        String remedy = "leave 'supports' out, or list the bearings' places";
        for (ShaftBearing bearing : unlisted) {
            conflict.fail("supports", typed, place(bearing), "a bearing at " + z(bearing.z()), remedy);
        }
        if (unlisted.isEmpty() && !stray.isEmpty() && listed.size() - stray.size() > 1) {
            String first = "a support at " + z(stray.get(0).z());
            conflict.warn("supports", first, steps(), "no bearing there", "fit one, or remove the support");
        }
        for (BeamSolver.BeamSupport support : listed) {
            ShaftSupports.soleBearing(support, listed, bearings)
                    .filter(bearing -> support.fixed() && bearing.form() == ShaftBearing.BearingRole.ROLLING)
                    .ifPresent(bearing -> conflict.fail(
                            "supports",
                            "a fixed support at " + z(support.z()),
                            place(bearing),
                            "one rolling bearing, which takes no moment",
                            "remove 'fixed'"));
        }
    }

    /** A bearing with an angled contact comes apart unless something pushes it together. */
    private void thrust() {
        List<ShaftBearing> bearings = rotor.supports();
        boolean oneWay = bearings.size() > 1
                && bearings.stream()
                        .allMatch(bearing -> bearing.isAngled()
                                && bearing.thrust() == bearings.get(0).thrust());
        if (oneWay) {
            conflict.remark(new CalculationCheck("bearing_arrangement")
                    .warn(
                            "its bearings all face one way, so nothing holds the shaft the other way, and their load centres may be wrong; give one of "
                                    + bearings.stream()
                                            .map(bearing -> "'" + bearing.joint() + "'")
                                            .collect(Collectors.joining(" and "))
                                    + " 'flip: true'"));
        }
    }

    /** Each loaded wheel must be among the listed loads, where it sits. */
    private void loads() {
        if (!keys.has(ShaftLoad.LOADS)) {
            return;
        }
        Map<RotorWheel, ShaftLoad> listed = new LinkedHashMap<>();
        for (RotorWheel wheel : rotor.wheels().stream()
                .filter(each -> each.carriedByShaft() && !each.duties().isEmpty())
                .toList()) {
            List<ShaftLoad> here = shaft.loads.stream()
                    .filter(load -> stretch(wheel).grown(ValueType.SHORTEST).contains(load.z()))
                    .toList();
            Optional<ShaftLoad> own = here.stream()
                    .filter(load -> load.duty().isPresent() && !listed.containsValue(load))
                    .findFirst();
            double least =
                    Interval.over(wheel.duties(), duty -> duty.load().force()).low();
            double typed =
                    here.stream().mapToDouble(load -> load.across().length()).sum();
            boolean cancels = wheel.mates() > 1;
            own.ifPresent(load -> listed.put(wheel, load));
            if (typed < ABOUT * least && own.isEmpty() && !cancels && !(wheel.takesTurns() && here.isEmpty())) {
                conflict.fail(
                        "loads",
                        (typed > 0 ? DisplayUnit.NEWTONS.text(typed) : "no force") + " at "
                                + z(wheel.span().middle()),
                        wheel.where(machine),
                        DisplayUnit.NEWTONS.text(least) + " there",
                        "leave 'loads' out, or list {at: "
                                + Numbers.upTo(wheel.span().middle(), 2) + ", from: "
                                + wheel.duties().get(0).source() + "}");
            }
        }
        directions(listed);
    }

    /** A load may be listed under a wheel's teeth, or on its hub unless the teeth overhang that. */
    private static Interval stretch(RotorWheel wheel) {
        return wheel.hub()
                .map(ShaftMount::engaged)
                .filter(seat -> seat.contains(wheel.span().middle()))
                .map(wheel.span()::union)
                .orElse(wheel.span());
    }

    /** One of the shaft's load cases must carry its wheels' torque, and as far as its keyed end. */
    private void torque() {
        List<RotorWheel> wheels = rotor.wheels();
        boolean known = keys.has(ShaftLoad.LOADS)
                && !wheels.isEmpty()
                && wheels.stream().noneMatch(wheel -> wheel.duties().isEmpty());
        Optional<TransmittedTorque> leaving = known ? rotor.outletTorque() : Optional.empty();
        Stream<RotorWheel> engaged = known ? RotorWheel.engaged(wheels).stream() : Stream.empty();
        boolean passed = engaged.map(RotorWheel::hub).distinct().count() > 1;
        if (leaving.isEmpty() && !passed) {
            return;
        }
        WheelDuty lightest = wheels.stream()
                .flatMap(wheel -> wheel.lightest().stream())
                .min(Comparator.comparingDouble(duty -> duty.load().torque()))
                .orElseThrow();
        double least = Math.min(
                lightest.load().torque(),
                leaving.map(TransmittedTorque::nominal).orElse(Double.POSITIVE_INFINITY));
        List<ShaftResults.AppliedTorque> listed = ShaftResults.of(
                        machine, rotor.shaft().name())
                .stream()
                .flatMap(each -> each.torques().stream())
                .filter(each -> each.torque() >= ABOUT * least)
                .toList();
        if (listed.isEmpty()) {
            String place = lightest.calculation().keys().where("kind");
            String remedy = "leave 'loads' out, or list the torques";
            conflict.fail("loads", "a torque of " + sheet.text("T"), place, DisplayUnit.TORQUE.text(least), remedy);
        } else if (leaving.isPresent()) {
            Step outlet = rotor.outlets().get(0);
            Interval twisted = listed.stream()
                    .map(each -> Interval.around(each.z(), ValueType.SHORTEST))
                    .reduce(Interval::union)
                    .orElseThrow();
            if (!twisted.overlaps(outlet.span())) {
                String actual = "its one free keyway or spline there";
                conflict.warn(
                        "loads", "no torque in '" + outlet.name() + "'", steps(), actual, "take the torque off there");
            }
        }
    }

    /** The listed loads may all be turned about the axis together, but each must push as its wheel does against the first. */
    private void directions(Map<RotorWheel, ShaftLoad> listed) {
        Optional<Double> turned = Optional.empty();
        for (Map.Entry<RotorWheel, ShaftLoad> each : listed.entrySet()) {
            RotorWheel wheel = each.getKey();
            ShaftLoad typed = each.getValue();
            boolean aimed = listed.size() > 1 && wheel.transmission().isPresent();
            double toMate = aimed ? rotor.toMates(wheel).get(0) : 0;
            WheelDuty duty = typed.duty().orElseThrow();
            ShaftLoad actual = ShaftLoad.ofWheel(duty, typed.span(), toMate, ShaftRotation.sense(keys), wheel);
            double turn = typed.across().angle() - actual.across().angle();
            double off = aimed ? Math.abs(Degrees.signed(turn - turned.orElse(turn))) : 0;
            turned = turned.or(() -> Optional.of(turn).filter(unused -> aimed));
            if (typed.axial() * actual.axial() < 0) {
                String thrust = "the thrust of " + typed.name() + " one way";
                conflict.fail("loads", thrust, wheel.where(machine), "it the other way", "change 'flip' on that load");
            } else if (off > SAME_WAY) {
                String mate = "the mate of " + typed.name() + " in one direction";
                String other = "one " + Numbers.upTo(off, 0) + "° from that";
                conflict.fail("loads", mate, wheel.where(machine), other, "leave 'loads' out, or change 'angle'");
            }
        }
    }

    /** Each shaft may be checked in both senses, so one calculation of the other shaft that agrees is enough. */
    private void rotation() {
        if (!keys.has(ShaftRotation.KEY)) {
            return;
        }
        ShaftRotation typed = keys.get(ShaftRotation.KEY);
        if (typed == ShaftRotation.NONE) {
            rotor.wheels().stream()
                    .filter(wheel -> wheel.carriedByShaft()
                            && !wheel.duties().isEmpty()
                            && wheel.wheel()
                                    .teeth()
                                    .filter(mounted -> mounted.teeth() instanceof WheelTeeth teeth && teeth.internal())
                                    .isEmpty())
                    .findFirst()
                    .ifPresent(wheel -> conflict.fail(
                            "rotation", "none", wheel.where(machine), "a wheel that turns it", "remove 'rotation'"));
            return;
        }
        List<Fields> earlier = machine.calculations(ShaftCheck.NAME).stream()
                .takeWhile(each -> !each.name().equals(keys.name()))
                .map(Calculation::keys)
                .filter(other -> other.has(ShaftRotation.KEY)
                        && ShaftRotation.following(keys, other).isPresent())
                .toList();
        if (!earlier.isEmpty()
                && earlier.stream()
                        .noneMatch(other -> ShaftRotation.following(keys, other).equals(Optional.of(typed)))) {
            Fields other = earlier.get(0);
            String actual = ValueType.word(other.get(ShaftRotation.KEY)) + ", which turns this shaft the other way";
            conflict.fail(
                    "rotation", ValueType.word(typed), other.where("rotation"), actual, "leave one of the two out");
        }
    }

    private void speed() {
        if (keys.has("speed")) {
            shaft.loads.stream()
                    .flatMap(load -> load.duty().stream())
                    .max(Comparator.comparingDouble(duty -> duty.load().speed()))
                    .filter(duty -> duty.load().speed() > (1 + ConflictList.SLIP) * sheet.get("n"))
                    .ifPresent(duty -> conflict.fail(
                            "speed",
                            sheet.text("n"),
                            duty.calculation().keys().where("speed"),
                            DisplayUnit.RPM.text(duty.load().speed()) + " on this shaft"));
        }
    }

    /** The sheet's own roughness counts wherever it is coarser, so only one that the file asks for is a contradiction. */
    private void surface() {
        AxialForm body = shaft.part.turned();
        if (keys.has(Fatigue.SURFACE)) {
            Fatigue.MarinFinish typed = keys.get(Fatigue.SURFACE);
            body.outside().stream()
                    .flatMap(step -> body.statedRoughness(step).stream())
                    .max(Comparator.naturalOrder())
                    .filter(roughness -> Fatigue.MarinFinish.of(roughness).compareTo(typed) > 0)
                    .map(roughness -> "Ra " + Numbers.plain(roughness) + ", which is taken there")
                    .ifPresent(actual ->
                            conflict.warn("surface", ValueType.word(typed), steps(), actual, "remove 'surface'"));
        }
    }
}
