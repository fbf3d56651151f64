package dev.millwright.turned;

import dev.millwright.body.Body;
import dev.millwright.body.Mating;
import dev.millwright.body.Mounted;
import dev.millwright.callout.Definition;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Vec2;
import dev.millwright.measure.Vec3;
import dev.millwright.shape.Shape;
import dev.millwright.shape.Workpiece;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A turned part's exact description, from which its solid, its sheet and its fits all follow. */
public final class TurnedBody implements Body {
    private final List<Step> outside;
    private final List<Step> bores;
    private final Profile profile;
    private final List<Feature> features;
    private final List<Finish> finishes;
    private final List<Span> spans;
    private final boolean inferControls;

    TurnedBody(
            List<Finish> finishes, Profile profile, List<Feature> features, List<Span> spans, boolean inferControls) {
        this.outside = finishes.stream()
                .map(Finish::step)
                .filter(step -> !step.internal())
                .toList();
        this.bores = finishes.stream().map(Finish::step).filter(Step::internal).toList();
        this.profile = profile;
        this.features = List.copyOf(features);
        this.finishes = List.copyOf(finishes);
        this.spans = List.copyOf(spans);
        this.inferControls = inferControls;
    }

    public List<Step> outside() {
        return outside;
    }

    public List<Step> bores() {
        return bores;
    }

    public Profile profile() {
        return profile;
    }

    /** The lengths that have a name, the overall one first. */
    public List<Span> spans() {
        return spans;
    }

    public double length() {
        return outside.get(outside.size() - 1).high().x();
    }

    public double largestDiameter() {
        return 2 * profile.outerRadii(new Interval(0, length())).high();
    }

    /** The step or bore of this name. */
    public Optional<Step> step(String name) {
        return steps().stream().filter(step -> step.name().equals(name)).findFirst();
    }

    /** Every step, outside and in the bore. */
    List<Step> steps() {
        return finishes.stream().map(Finish::step).toList();
    }

    /** The plane that {@code start}, {@code end}, {@code seat.start} or {@code seat.end} names. */
    public Span.Face face(String name) {
        return TurnedReader.face(name, steps(), length());
    }

    /** The keyways of a step or bore. */
    public List<KeySlot> keyways(Step step) {
        List<KeySlot> slots = new ArrayList<>();
        for (Feature feature : features) {
            if (feature instanceof Keyway keyway && keyway.step().equals(step)) {
                slots.add(new KeySlot(keyway.angle(), keyway.width().nominal()));
            } else if (feature instanceof HubKeyway keyway && keyway.step().equals(step)) {
                slots.add(new KeySlot(keyway.angle(), keyway.width().nominal()));
            }
        }
        return slots;
    }

    @Override
    public boolean states(String name) {
        return spans.stream().anyMatch(span -> span.isCalled(name))
                || step(name.replaceFirst("\\.diameter$", ""))
                        .flatMap(Step::diameter)
                        .isPresent();
    }

    @Override
    public List<String> unconfirmed() {
        Stream<String> tapers = finishes.stream()
                .flatMap(finish -> finish.step().contour() instanceof Contour.Tapered tapered
                        ? Stream.of(tapered.taper())
                        : Stream.empty())
                .map(taper -> "the " + taper.unconfirmed() + " of " + taper.name());
        return Stream.concat(tapers, features.stream().flatMap(feature -> feature.unconfirmed().stream()))
                .distinct()
                .toList();
    }

    private List<Teeth> teeth() {
        return features.stream()
                .filter(Teeth.class::isInstance)
                .map(Teeth.class::cast)
                .toList();
    }

    private List<Shape> cuts() {
        return features.stream().flatMap(feature -> feature.cuts().stream()).toList();
    }

    private Workpiece turned() {
        return new Workpiece(new Shape.Revolved(Placement.IDENTITY, profile.loop()), cuts());
    }

    @Override
    public Workpiece workpiece() {
        List<Shape.Gashing> gashings = teeth().stream().map(Teeth::gashing).toList();
        return gashings.isEmpty() ? turned() : new Workpiece(new Shape.Toothed(profile.loop(), gashings), cuts());
    }

    @Override
    public Optional<Workpiece> blank() {
        return teeth().isEmpty() ? Optional.empty() : Optional.of(turned());
    }

    @Override
    public List<Mounted> toothings() {
        return teeth().stream().map(Teeth::mounted).toList();
    }

    @Override
    public double section() {
        return largestDiameter();
    }

    @Override
    public double reach(Vec3 direction) {
        return Math.max(0, direction.z() * length())
                + largestDiameter() / 2 * new Vec2(direction.x(), direction.y()).length();
    }

    @Override
    public Definition define(Set<String> named, Map<String, List<Mating>> matings) {
        Sketch sketch = new Sketch(this, matings);
        features.forEach(feature -> feature.describe(sketch));
        new SurfaceCallouts(this, sketch).describe();
        new StepCallouts(this, sketch).describe();
        new LengthCallouts(this, sketch).describe(named);
        return sketch.finish();
    }

    List<Feature> features() {
        return features;
    }

    List<Finish> finishes() {
        return finishes;
    }

    boolean infersControls() {
        return inferControls;
    }
}
