package dev.millwright.print;

import dev.millwright.bought.Ware;
import dev.millwright.joint.Arrangement;
import dev.millwright.joint.Fit;
import dev.millwright.joint.Mate;
import dev.millwright.joint.Motion;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Placement;
import dev.millwright.turned.Seat;
import dev.millwright.turned.Seated;
import dev.millwright.turned.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives each plain fit the play of its kind: in the hole if that is printed, and else on the shaft. */
public final class Plays {
    private final Arrangement arrangement;
    private final Map<String, List<Play>> byPart = new HashMap<>();

    private Plays(Arrangement arrangement) {
        this.arrangement = arrangement;
    }

    /** Under the name of each part that has some. */
    public static Map<String, List<Play>> of(Arrangement arrangement, PrintSetup setup) {
        Plays plays = new Plays(arrangement);
        setup.play().ifPresent(kinds -> {
            for (Arrangement.Fitted fitted : arrangement.fitted()) {
                Fit fit = fitted.fit();
                if (fit.hole().step().diameter().isPresent()
                        && fit.shaft().step().diameter().isPresent()) {
                    boolean inHole = setup.prints(fit.hole().part());
                    plays.give(fitted, inHole, amount(fit, kinds, inHole));
                }
            }
        });
        return plays.byPart;
    }

    /** A bearing's stand-in is a plain bush that its shaft turns in, and a real one is pressed on. */
    private static double amount(Fit fit, JointPlay kinds, boolean holePrinted) {
        Motion motion = fit.motion();
        boolean real = !holePrinted && fit.hole().part().bought().isPresent();
        if (real && fit.hole().part().ware(Ware.Seal.class).isPresent()) {
            return 0;
        }
        if (!real && (fit.runs() || motion.swing().isPresent())) {
            return kinds.running();
        }
        boolean loose = fit.clearance().map(Fit.Nature::of).orElse(Fit.Nature.CLEARANCE) == Fit.Nature.CLEARANCE;
        return loose || motion.travel().isPresent() ? kinds.sliding() : kinds.pressed();
    }

    private void give(Arrangement.Fitted fitted, boolean hole, double amount) {
        Mate mate = hole ? fitted.fit().hole() : fitted.fit().shaft();
        Step step = mate.step();
        // The copies of a part are printed alike, so each seat of a pattern takes the play.
        mate.seat().frames().forEach(frame -> add(mate.part().name(), step, frame, amount));
        Placement named = arrangement.seat(fitted, hole);
        for (Arrangement.Instance other : arrangement.instances()) {
            if (other.part().body() instanceof Seated seated
                    && !other.part().name().equals(mate.part().name())) {
                for (Seat seat : seated.seats()) {
                    seat.frames().stream()
                            .filter(frame -> isOtherHalf(
                                    step, named, seat.step(), other.placement().place(frame)))
                            .forEach(frame -> add(other.part().name(), seat.step(), frame, amount));
                }
            }
        }
    }

    /** A fit names one half of a split bore, and the other half must give the same play. */
    private static boolean isOtherHalf(Step named, Placement frame, Step step, Placement place) {
        return step.internal() == named.internal()
                && Numbers.same(step.low().y(), named.low().y())
                && frame.isCoaxial(place)
                && Wall.along(frame, place, step.span()).overlaps(named.span());
    }

    private void add(String part, Step step, Placement frame, double amount) {
        byPart.computeIfAbsent(part, unused -> new ArrayList<>())
                .add(new Play(frame, step.internal(), step.low().y(), step.span(), amount));
    }
}
