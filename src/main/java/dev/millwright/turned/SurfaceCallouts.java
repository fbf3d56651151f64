package dev.millwright.turned;

import dev.millwright.callout.Aim;
import dev.millwright.callout.Callout;
import dev.millwright.measure.Curve;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Refusal;
import dev.millwright.measure.Vec2;
import dev.millwright.schema.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** States the roughness and run-out of the steps that need them. */
final class SurfaceCallouts {
    private final TurnedBody body;
    private final Sketch sketch;

    SurfaceCallouts(TurnedBody body, Sketch sketch) {
        this.body = body;
        this.sketch = sketch;
    }

    /** Places on a step's surface, on both sides of the axis, away from what is cut into it where there is room. */
    static List<Aim> aims(Step step, Profile profile, List<Interval> occupied) {
        List<Curve> surface = profile.surfaceOf(step).isEmpty() ? List.of(step.curve()) : profile.surfaceOf(step);
        List<Aim> aims = new ArrayList<>();
        for (Curve curve : surface) {
            Curve forward = curve.start().x() <= curve.end().x() ? curve : curve.part(1, 0);
            for (double fraction : List.of(0.5, 0.25, 0.75, 0.08, 0.92)) {
                Vec2 heading = forward.at(fraction + 1e-4)
                        .minus(forward.at(fraction - 1e-4))
                        .unit();
                Vec2 onward = heading.times(Math.signum(fraction - 0.5));
                boolean atEnd = curve instanceof Curve.Line && Math.abs(fraction - 0.5) > 0.4;
                // An extension line may carry the surface on only where nothing of the part lies in its way.
                boolean free = atEnd && isFree(forward.at(fraction > 0.5 ? 1 : 0), onward, step, profile);
                aims.add(
                        new Aim(forward.at(fraction), heading.left().times(step.outward()), free ? onward : Vec2.ZERO));
            }
        }
        List<Aim> clear = aims.stream()
                .filter(aim -> occupied.stream()
                        .noneMatch(each -> each.contains(aim.point().x())))
                .toList();
        return (clear.size() < 3 ? aims : clear)
                .stream().flatMap(aim -> aim.bothSides().stream()).toList();
    }

    private static boolean isFree(Vec2 end, Vec2 onward, Step step, Profile profile) {
        Interval way = Interval.between(end.x(), Math.signum(onward.x()) * ValueType.LONGEST);
        boolean beyondThePart = profile.outerRadii(way).high() == 0;
        return beyondThePart
                || (step.internal()
                        ? profile.innerRadii(way).low() >= end.y()
                        : profile.outerRadii(way).high() <= end.y());
    }

    void describe() {
        for (Finish finish : body.finishes()) {
            Step step = finish.step();
            // Where flats leave a step no outline in the principal view, its section shows what is left of it.
            Optional<Panes.EndOn> endOn = sketch.views().shownEndOn(step).filter(view -> !step.internal());
            Pane pane = endOn.map(Panes.EndOn::pane).orElse(sketch.principal());
            List<Aim> aims = endOn.map(view -> roundAbout(view, step.radius()))
                    .orElseGet(() -> aims(step, body.profile(), sketch.views().cutAway()));
            finish.ra()
                    .ifPresent(ra -> sketch.state(pane, new Callout.Texture("roughness of " + step.name(), ra, aims)));
            sketch.datums()
                    .runout(finish)
                    .ifPresent(control ->
                            sketch.state(pane, new Callout.Controlled("run-out of " + step.name(), control, aims)));
            shoulder(finish);
        }
    }

    private static List<Aim> roundAbout(Panes.EndOn view, double radius) {
        return DoubleStream.of(20, -20, 200, 160, 90, 270, 0, 180, 60, 240)
                .mapToObj(turn -> view.pane().direction(view.angle() + turn))
                .map(way -> Aim.at(way.times(radius), way))
                .toList();
    }

    private void shoulder(Finish finish) {
        Step step = finish.step();
        Optional<Boolean> atHigh = Stream.of(false, true)
                .filter(end -> sketch.stations().abuts(step, end))
                .findFirst();
        if (atHigh.isEmpty()) {
            if (finish.shoulderRunout().isPresent()) {
                throw new Refusal("'" + step.name() + "' runs into no shoulder", "remove its 'shoulder_runout'");
            }
            return;
        }
        Vec2 corner = atHigh.get() ? step.high() : step.low();
        double edge = sketch.stations().shoulderRadius(step, atHigh.get()).orElseThrow();
        Vec2 outward = Vec2.X.times(atHigh.get() ? -1 : 1);
        Vec2 rim = new Vec2(corner.x(), corner.y() + 0.8 * (edge - corner.y()));
        List<Aim> aims = new Aim(rim, outward, Vec2.Y).bothSides();
        sketch.datums()
                .shoulderRunout(finish)
                .ifPresent(control -> sketch.state(
                        sketch.principal(), new Callout.Controlled("shoulder of " + step.name(), control, aims)));
    }
}
