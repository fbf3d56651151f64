package dev.millwright.part;

import dev.millwright.body.Body;
import dev.millwright.flat.Rack;
import dev.millwright.measure.Check;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Refusal;
import dev.millwright.measure.Size;
import dev.millwright.measure.Spelling;
import dev.millwright.schema.Fields;
import dev.millwright.schema.Key;
import dev.millwright.schema.Output;
import dev.millwright.schema.ValueType;
import dev.millwright.turned.Blank;
import dev.millwright.turned.Span;
import dev.millwright.turned.StepKeys;
import dev.millwright.turned.TurnedReader;
import dev.millwright.turned.WheelBlank;
import java.util.ArrayList;
import java.util.List;

/** The kinds of part. */
public final class Kinds {
    private static final Key<Size> LENGTH =
            Key.of("length", ValueType.SIZE, "Overall").needed();
    private static final Key<Size> THICKNESS =
            Key.of("thickness", ValueType.SIZE, "Along the axis").needed();
    private static final Key<Size> HUB_LENGTH =
            Key.of("length", ValueType.SIZE, "Beyond the disc").needed();
    private static final Key<Fields> OUTSIDE =
            Key.of("outside", StepKeys.OUTSIDE, "The outside diameter").needed();
    private static final Key<Fields> DIAMETER =
            Key.of("diameter", StepKeys.OUTSIDE, "The outside diameter").needed();
    private static final Key<Fields> FLANGE =
            Key.of("flange", StepKeys.OUTSIDE.with(List.of(THICKNESS)), "A flange at z = 0");
    private static final Key<Fields> HEAD = Key.of("head", FLANGE.type(), "A head at z = 0");
    private static final Key<Fields> HUB = Key.of("hub", StepKeys.OUTSIDE.with(List.of(HUB_LENGTH)), "A hub toward +Z");

    private static final List<Kind> ALL = List.of(
            stepped(
                    "shaft",
                    "Any turned part, step by step",
                    "steps.1.diameter=\"20 k6\" steps.1.length=30 steps.2.diameter=26 steps.2.length=60"),
            tube("bushing", "A plain or flanged bush"),
            tube("sleeve", "A spacer, collar or liner"),
            stepped(
                    "cap",
                    "A turned cover or nut, step by step",
                    "steps.1.diameter=50 steps.1.length=16 bores.1.thread=M40x1.5 bores.1.depth=12 bores.1.relief=auto"),
            Kind.turned(
                    "pin",
                    "A plain or headed pin",
                    keys(DIAMETER, LENGTH, HEAD, StepKeys.BORE),
                    "diameter=\"8 m6\" length=40 chamfer=0.5",
                    part -> headed(part, DIAMETER, HEAD)),
            Kind.turned(
                    "disc",
                    "A washer, flange or wheel blank",
                    keys(DIAMETER, THICKNESS, HUB, StepKeys.BORE),
                    "diameter=100 thickness=12 bore=\"30 H7\"",
                    Kinds::disc),
            wheel(
                    "gear",
                    "A spur, helical, internal, bevel or worm gear",
                    WheelBlank.GEAR_KEYS,
                    "teeth.count=20 teeth.module=2 teeth.face_width=20 bore=\"10 H7\" keyway=auto"),
            wheel(
                    "sprocket",
                    "A roller-chain sprocket",
                    WheelBlank.GEAR_KEYS,
                    "teeth.count=19 teeth.chain=08B bore=\"20 H7\" keyway=auto hub.diameter=45 hub.length=20"),
            wheel(
                    "pulley",
                    "A V-belt pulley",
                    WheelBlank.PULLEY_KEYS,
                    "v_grooves.belt=SPA v_grooves.count=2 v_grooves.datum_diameter=125 bore=\"24 H7\" keyway=auto"),
            new Kind(
                    "rack",
                    "A straight or helical rack",
                    ValueType.Group.of("part", PartKeys.KIND, Rack.TEETH, Rack.HEIGHT)
                            .with(PartKeys.COMMON)
                            .giving(Rack.OUTPUTS),
                    "teeth.count=30 teeth.module=2 teeth.face_width=20 height=20",
                    Kinds::rack));

    private Kinds() {}

    public static List<Kind> all() {
        return ALL;
    }

    public static Kind named(String name) {
        return ALL.stream()
                .filter(kind -> kind.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new Refusal(
                        "'" + name + "' is not a kind of part",
                        Spelling.remedy(name, ALL.stream().map(Kind::name).toList())));
    }

    private static ValueType.Group keys(Key<?>... own) {
        return ValueType.Group.of("part", PartKeys.KIND)
                .with(List.of(own))
                .with(TurnedReader.KEYS)
                .with(PartKeys.COMMON);
    }

    private static Kind stepped(String name, String help, String example) {
        Output length = Output.size("length", "The sum of its steps", StepKeys::overall);
        return Kind.turned(name, help, keys(StepKeys.STEPS, StepKeys.BORE).giving(length), example, Blank::stepped);
    }

    private static Kind wheel(String name, String help, List<Key<?>> own, String example) {
        return Kind.turned(
                name, help, keys(own.toArray(Key<?>[]::new)).giving(WheelBlank.LENGTH), example, WheelBlank::of);
    }

    private static Body rack(String name, Fields part, List<Check> checks) {
        Rack rack = Rack.read(part);
        rack.teeth().verdicts().forEach(verdict -> checks.add(verdict.on(name, List.of(name))));
        return rack;
    }

    private static Kind tube(String name, String help) {
        return Kind.turned(
                name,
                help,
                keys(StepKeys.BORE.needed(), OUTSIDE, LENGTH, FLANGE),
                "bore=\"20 H7\" outside=\"26 r6\" length=30",
                part -> headed(part, OUTSIDE, FLANGE));
    }

    private static Blank headed(Fields part, Key<Fields> body, Key<Fields> head) {
        Size overall = part.get(LENGTH);
        List<Blank.Piece> pieces = new ArrayList<>();
        Size rest = overall;
        if (part.has(head)) {
            Fields keys = part.get(head);
            Size thickness = keys.get(THICKNESS);
            rest = Size.of(Numbers.tidy(overall.nominal() - thickness.nominal()));
            if (rest.nominal() < ValueType.SHORTEST) {
                throw keys.refusal(
                        THICKNESS,
                        "the " + head.name() + " takes up the whole length",
                        "'length' is overall: raise it");
            }
            requireLarger(keys, part.get(body), "the " + head.name() + " is no larger than the " + body.name());
            pieces.add(
                    new Blank.Piece(head.name(), keys, thickness, head.name() + ".thickness", Span.Standing.PREFERRED));
        }
        pieces.add(new Blank.Piece(body.name(), part.get(body), rest, body.name() + ".length", Span.Standing.USUAL));
        return new Blank(List.copyOf(pieces), overall, LENGTH.name());
    }

    private static Blank disc(Fields part) {
        Size thickness = part.get(THICKNESS);
        Blank.Piece rim = new Blank.Piece(
                DIAMETER.name(), part.get(DIAMETER), thickness, THICKNESS.name(), Span.Standing.PREFERRED);
        if (!part.has(HUB)) {
            return new Blank(List.of(rim), thickness, THICKNESS.name());
        }
        Fields keys = part.get(HUB);
        requireLarger(part.get(DIAMETER), keys, "the disc is no larger than its hub");
        Blank.Piece hub = new Blank.Piece(HUB.name(), keys, keys.get(HUB_LENGTH), "hub.length", Span.Standing.USUAL);
        return new Blank(
                List.of(rim, hub),
                Size.of(Numbers.tidy(thickness.nominal() + hub.length().nominal())),
                "length");
    }

    private static void requireLarger(Fields larger, Fields smaller, String reason) {
        if (StepKeys.outerDiameter(larger) <= StepKeys.outerDiameter(smaller)) {
            throw larger.refusal(reason, "check both diameters");
        }
    }
}
