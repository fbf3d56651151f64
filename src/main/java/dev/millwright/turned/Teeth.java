package dev.millwright.turned;

import dev.millwright.body.Mounted;
import dev.millwright.gearing.BevelTeeth;
import dev.millwright.gearing.GearTeeth;
import dev.millwright.gearing.Spline;
import dev.millwright.gearing.SprocketTeeth;
import dev.millwright.gearing.Wheel;
import dev.millwright.gearing.WormWheel;
import dev.millwright.measure.Curve;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Refusal;
import dev.millwright.measure.Size;
import dev.millwright.measure.Vec2;
import dev.millwright.measure.Vec3;
import dev.millwright.shape.Shape;
import dev.millwright.shape.ToothZone;
import java.util.List;
import java.util.Optional;

/** The teeth of one step: how they shape its blank, and the conventional lines that stand for them (ISO 2203). */
record Teeth(Step step, Contour.Toothed cut) implements Feature {
    /** The teeth of a step that has some. */
    static Optional<Teeth> of(Step step) {
        return step.contour() instanceof Contour.Toothed toothed
                ? Optional.of(new Teeth(step, toothed))
                : Optional.empty();
    }

    Wheel wheel() {
        return cut.teeth();
    }

    /** The z over which they have their full depth. */
    Interval full() {
        return wheel() instanceof BevelTeeth
                ? step.span()
                : Interval.around(cut.origin(), wheel().faceWidth().nominal() / 2);
    }

    Shape.Gashing gashing() {
        return new Shape.Gashing(wheel().space(cut.origin()), full(), "teeth of '" + step.name() + "'");
    }

    Mounted mounted() {
        return new Mounted(step.name(), wheel(), Placement.translation(new Vec3(0, 0, cut.origin())), cut.pair());
    }

    /** The runs of a profile that they are cut from. */
    List<ToothZone> zones(Profile profile) {
        return ToothZone.of(profile.loop(), List.of(gashing())).stream()
                .filter(zone -> zone.gashing().isPresent())
                .toList();
    }

    /** Gives the blank the outline that these teeth need, and returns the features that it takes. */
    List<Feature> shape(Lathe lathe) {
        if (!cut.outline().isEmpty()) {
            lathe.sink(step, step.name(), cut.outline());
        } else if (wheel() instanceof WormWheel wheel && wheel.halfThroat() > 0) {
            double half = wheel.halfThroat();
            Vec2 wormAxis = new Vec2(cut.origin(), wheel.set().centreDistance());
            Vec2 rim = new Vec2(cut.origin(), step.radius());
            lathe.sink(step, "throat", List.of(Curve.Arc.between(wormAxis, rim.plus(-half, 0), rim.plus(half, 0))));
        } else if (wheel() instanceof SprocketTeeth sprocket) {
            relieve(sprocket, lathe);
        } else if (wheel() instanceof GearTeeth gear && gear.gap().orElse(0.0) > 0) {
            double gap = gear.gap().orElseThrow();
            double below = gear.rootDiameter() - step.outward() * gear.gear().module() / 2;
            Size floor = Size.of(Math.rint(2 * below - step.outward() * 0.5) / 2);
            return List.of(new Groove(
                            step,
                            Interval.around(cut.origin(), gap / 2),
                            Size.of(gap),
                            floor,
                            false,
                            "",
                            Optional.empty())
                    .cut(lathe));
        }
        return List.of();
    }

    /** Rounds the sides of each row of teeth, and parts the rows. */
    private void relieve(SprocketTeeth sprocket, Lathe lathe) {
        String name = "side relief of the teeth";
        for (boolean atHigh : List.of(false, true)) {
            Corner corner = lathe.corner(step, atHigh)
                    .filter(Corner::convex)
                    .orElseThrow(() -> new Refusal(
                            "the step beside the sprocket stands in the chain's way",
                            "make it at most ⌀" + Numbers.plain(sprocket.shroudDiameter())));
            lathe.work(corner, name, List.of(relief(sprocket, corner.point().x(), atHigh ? -1 : 1)));
        }
        double floor = sprocket.shroudDiameter() / 2;
        for (int row = 1; row < sprocket.strands(); row++) {
            double next = step.low().x() + row * sprocket.chain().strandPitch();
            double last = next - sprocket.chain().strandPitch() + sprocket.toothWidth();
            Curve down = relief(sprocket, last, -1);
            Curve up = relief(sprocket, next, 1).part(1, 0);
            lathe.sink(
                    step,
                    name,
                    List.of(
                            down,
                            new Curve.Line(down.end(), new Vec2(last, floor)),
                            new Curve.Line(new Vec2(last, floor), new Vec2(next, floor)),
                            new Curve.Line(new Vec2(next, floor), up.start()),
                            up));
        }
    }

    /** The arc from the tip down to the side of a row, whose metal lies toward {@code inward}. */
    private Curve relief(SprocketTeeth sprocket, double side, int inward) {
        double radius = sprocket.chain().pitch();
        double level = step.radius() - Math.sqrt(sprocket.sideRelief() * (2 * radius - sprocket.sideRelief()));
        return Curve.Arc.between(
                new Vec2(side + inward * radius, level),
                new Vec2(side + inward * sprocket.sideRelief(), step.radius()),
                new Vec2(side, level));
    }

    @Override
    public Optional<String> unconfirmed() {
        if (wheel() instanceof Spline) {
            return Optional.of("the tolerance classes of splines");
        }
        if (wheel() instanceof SprocketTeeth) {
            return Optional.of("sprockets' side relief, widths of several rows and root tolerance");
        }
        return Optional.of("the ISO 53 basic racks").filter(unused -> wheel() instanceof GearTeeth);
    }

    @Override
    public void describe(Sketch sketch) {
        new ToothCallouts(this, sketch).describe();
    }
}
