package dev.millwright.turned;

import dev.millwright.callout.Aim;
import dev.millwright.callout.Callout;
import dev.millwright.callout.Phrase;
import dev.millwright.measure.Curve;
import dev.millwright.measure.Degrees;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Refusal;
import dev.millwright.measure.Vec2;
import dev.millwright.schema.Fields;
import java.util.List;

/**
 * A straight break of an outside corner.
 *
 * @param size along the axis
 * @param angle to the axis
 */
record Chamfer(Corner corner, double size, double angle, List<Curve> outline) implements EdgeWork {
    static Chamfer read(Step step, Fields keys, Corner corner) {
        double size = keys.get(EdgeKeys.SIZE);
        double angle = keys.get(EdgeKeys.ANGLE);
        if (!Numbers.same(corner.away().x(), 0)) {
            throw new Refusal(
                    "a chamfer needs a flat face beside '" + step.name() + "'", "use 'round', or a cone step");
        }
        Vec2 onStep = corner.at(size / Math.abs(corner.along().x()), 0);
        Vec2 onFace = new Vec2(corner.point().x(), onStep.y() + corner.away().y() * size * Degrees.tan(angle));
        if (onFace.minus(corner.point()).dot(corner.away()) < Numbers.EPSILON) {
            throw new Refusal(
                    "the cone is steeper than this chamfer", "give the chamfer a larger angle, or leave it out");
        }
        return new Chamfer(corner, size, angle, List.of(new Curve.Line(onStep, onFace)));
    }

    private boolean isInBore(Sketch sketch) {
        return sketch.profile().inner().stream().anyMatch(side -> side.feature().equals(name()));
    }

    @Override
    public String kind() {
        return "chamfer";
    }

    @Override
    public void describe(Sketch sketch) {
        Curve line = outline.get(0);
        Vec2 square = line.end().minus(line.start()).unit().left();
        Vec2 normal = square.times(Math.signum(square.dot(outward())));
        // Only at 45° does the short form leave no doubt about which way the size and the angle are measured.
        Phrase words = Phrase.of("{}×" + Numbers.plain(angle) + (angle == 45 ? "°" : "° to axis"), size);
        List<Chamfer> all = sketch.features().stream()
                .filter(Chamfer.class::isInstance)
                .map(Chamfer.class::cast)
                .toList();
        if (all.size() > 2 && all.stream().allMatch(other -> other.size == size && other.angle == angle)) {
            sketch.remark(Phrase.of("The " + all.size() + " chamfers shown: ").then(words), sketch.own(name()));
            return;
        }
        // Leaders to both mouths of a short bore would crowd it.
        List<Chamfer> inner =
                all.stream().filter(other -> other.isInBore(sketch)).toList();
        if (isInBore(sketch)
                && inner.size() > 1
                && inner.stream().allMatch(other -> other.size == size && other.angle == angle)) {
            sketch.remark(
                    Phrase.of("The " + inner.size() + " chamfers in the bore: ").then(words), sketch.own(name()));
            return;
        }
        List<Aim> aims = Aim.at(line.at(0.5), normal).bothSides();
        sketch.state(sketch.principal(), Callout.Leader.of(name(), sketch.own(name()), words, aims));
    }
}
