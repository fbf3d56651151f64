package dev.millwright.assembly.machine;

import dev.millwright.base.geometry.Interval;
import dev.millwright.base.standards.RollingBearing;
import dev.millwright.model.bought.BoughtItem;
import java.util.Optional;

/**
 * A bearing that a shaft turns in.
 *
 * @param joint the fit that puts it there
 * @param span the z on the shaft that it takes, over all of its travel
 * @param z where its load acts: its middle, or its load centre if its contact is at an angle
 * @param thrust one if it holds the shaft against a push toward +Z alone, minus one for the other way, else zero
 */
public record ShaftBearing(
        String joint, String part, String step, ShaftBearing.BearingRole form, Interval span, double z, int thrust) {
    /** What a bearing can carry. */
    public enum BearingRole {
        PLAIN,
        ROLLING,
        /** It takes no radial load. */
        THRUST
    }

    static ShaftBearing of(ShaftMount mount) {
        Optional<RollingBearing> rolling =
                mount.part().item(BoughtItem.Bearing.class).map(BoughtItem.Bearing::bearing);
        Optional<Double> centre = rolling.flatMap(RollingBearing::loadCentre).map(mount::onShaft);
        BearingRole form = rolling.map(bearing -> bearing.type() == RollingBearing.BearingType.THRUST_BALL
                        ? BearingRole.THRUST
                        : BearingRole.ROLLING)
                .orElse(mount.part().is(BoughtItem.HousedBearing.class) ? BearingRole.ROLLING : BearingRole.PLAIN);
        Interval travel = mount.fit().motion().travel().orElse(new Interval(0, 0));
        double reach = Math.max(Math.abs(travel.low()), Math.abs(travel.high()));
        // The shaft pushes the inner ring from the side on which the load centre lies.
        int thrust = centre.isEmpty() ? 0 : mount.seating().z().z() > 0 ? -1 : 1;
        Interval span = mount.span().grown(reach);
        double z = centre.orElse(mount.span().middle());
        return new ShaftBearing(
                mount.fit().name(), mount.part().name(), mount.step().name(), form, span, z, thrust);
    }

    /** Whether its contact is at an angle, as in an angular contact or a tapered bearing. */
    public boolean isAngled() {
        return thrust != 0;
    }

    /** The range of z within which a listed support is taken to mean this bearing. */
    public Interval reach() {
        return span.union(new Interval(z, z));
    }
}
