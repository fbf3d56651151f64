package dev.millwright.joint;

import dev.millwright.measure.Interval;
import dev.millwright.measure.Refusal;
import dev.millwright.measure.Spelling;
import dev.millwright.part.Part;
import dev.millwright.standards.GeneralTolerance;
import dev.millwright.turned.Contour;
import dev.millwright.turned.KeySlot;
import dev.millwright.turned.Step;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One side of a joint.
 *
 * @param copy which instance of the part, if the file says
 * @param general the tolerance of the part's sizes that have none of their own
 */
public record Mate(Part part, Optional<Integer> copy, Step step, GeneralTolerance general) {
    /** The parts of a design, by name. */
    public interface Catalogue {
        /** The part of this name, or a refusal. */
        Part part(String name);

        GeneralTolerance tolerance(String part);
    }

    /** A dotted name taken apart: the part, perhaps the number of an instance, and the rest. */
    public record Address(String part, Optional<Integer> copy, String rest) {
        private static final Pattern FORM = Pattern.compile("([^.]+)(?:\\.(\\d{1,4}))?\\.(.+)");

        public static Address of(String name) {
            Matcher parts = FORM.matcher(name);
            if (!parts.matches()) {
                throw new Refusal(
                        "'" + name + "' names no feature",
                        "write the part and its step, as in shaft.seat or bush.bore");
            }
            return new Address(
                    parts.group(1), Optional.ofNullable(parts.group(2)).map(Integer::valueOf), parts.group(3));
        }
    }

    static Mate find(String name, boolean internal, Catalogue catalogue) {
        Address address = Address.of(name);
        Part part = catalogue.part(address.part());
        if (address.copy().filter(copy -> copy < 1 || copy > part.quantity()).isPresent()) {
            throw new Refusal(
                    "there is no such instance of '" + part.name() + "'", "its quantity is " + part.quantity());
        }
        List<String> known = (internal ? part.body().bores() : part.body().outside())
                .stream().map(Step::name).toList();
        Step step = part.body()
                .step(address.rest())
                .filter(found -> found.internal() == internal)
                .orElseThrow(() -> new Refusal(
                        "'" + part.name() + "' has no " + (internal ? "bore" : "outside step") + " '" + address.rest()
                                + "'",
                        part.body().step(address.rest()).isPresent()
                                ? "swap 'hole' and 'shaft'"
                                : Spelling.remedy(address.rest(), known)));
        if (step.contour() instanceof Contour.Cone || step.contour() instanceof Contour.Curved) {
            throw new Refusal("'" + name + "' is not a cylinder, a thread or a standard taper", "join one of those");
        }
        return new Mate(part, address.copy(), step, catalogue.tolerance(part.name()));
    }

    List<KeySlot> keyways() {
        return part.body().keyways(step);
    }

    public String name() {
        return part.name() + "." + step.name();
    }

    /** As a drawing gives it. */
    public String designation() {
        if (step.contour() instanceof Contour.Threaded threaded) {
            return threaded.thread().designation(step.internal());
        }
        return step.contour() instanceof Contour.Tapered tapered
                ? tapered.taper().name()
                : "⌀" + step.diameter().orElseThrow();
    }

    /** The limits of a cylinder's diameter, or of a thread's pitch diameter where they are known. */
    public Optional<Interval> limits() {
        if (step.contour() instanceof Contour.Threaded threaded) {
            return threaded.thread().pitchLimits(step.internal());
        }
        return step.diameter().map(general::limits);
    }
}
