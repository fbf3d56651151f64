package dev.millwright.turned;

import dev.millwright.body.Sizing;
import dev.millwright.gearing.BevelTeeth;
import dev.millwright.gearing.GearTeeth;
import dev.millwright.gearing.Spline;
import dev.millwright.gearing.Wheel;
import dev.millwright.gearing.WormThread;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Planes;
import dev.millwright.measure.Size;
import dev.millwright.shape.Shape;
import dev.millwright.shape.Thinned;
import dev.millwright.shape.ToothSpace;
import dev.millwright.standards.SplineSize;

/** Teeth as they are cut at other sizes than the nominal. */
final class SizedTeeth {
    private SizedTeeth() {}

    static Shape.Gashing gashing(Teeth teeth, Sizing sizing, Planes planes) {
        Interval full = planes.carried(teeth.full());
        Wheel wheel = recut(teeth.wheel(), Size.of(full.length()), sizing);
        double origin = wheel instanceof BevelTeeth
                ? teeth.cut().origin() + planes.shiftNear(teeth.full().low())
                : full.middle();
        ToothSpace space = wheel.space(origin);
        double thinner = wheel instanceof Spline ? 0 : sizing.thinning(wheel.thinning());
        return new Shape.Gashing(
                thinner == 0 ? space : new Thinned(space, thinner / 2 / wheel.thicknessPerRadian()),
                full,
                teeth.gashing().feature());
    }

    /** Teeth that run out along their cutter must know their face width, or they would run out within it. */
    private static Wheel recut(Wheel wheel, Size width, Sizing sizing) {
        if (wheel instanceof GearTeeth gear) {
            return new GearTeeth(gear.gear(), width, gear.gap(), gear.shop());
        }
        if (wheel instanceof WormThread worm) {
            return new WormThread(worm.set(), width, worm.thinning(), worm.shop());
        }
        if (wheel instanceof Spline spline) {
            boolean hub = spline.internal();
            SplineSize size = new SplineSize(
                    spline.count(),
                    sizing.of(spline.minor()) - (hub ? 0 : sizing.shaft()),
                    sizing.of(spline.major()) + (hub ? sizing.hole() : 0),
                    sizing.of(spline.width()) + (hub ? sizing.slot() : 0),
                    false);
            return new Spline(size, hub, spline.mounting(), width, spline.shop());
        }
        return wheel;
    }
}
