package dev.millwright.drawing;

import dev.millwright.callout.Callout;
import dev.millwright.callout.Closeup;
import dev.millwright.callout.Definition;
import dev.millwright.callout.Equation;
import dev.millwright.callout.Figure;
import dev.millwright.callout.Mark;
import dev.millwright.callout.Pen;
import dev.millwright.ink.Label;
import dev.millwright.layout.Block;
import dev.millwright.layout.Notation;
import dev.millwright.layout.Paper;
import dev.millwright.layout.Picture;
import dev.millwright.layout.Placer;
import dev.millwright.layout.Pointer;
import dev.millwright.measure.Box;
import dev.millwright.measure.Curve;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Region;
import dev.millwright.measure.Vec2;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** A part's views, laid out at any scale that is asked for. Their lines are worked out once. */
final class Views {
    /** How much more crowded a view counts for each callout that had to leave it. */
    private static final double EVICTION = 20;

    private static final double LEAST_SECTION = 24;

    private static final double DETAIL_RADIUS = 12;
    private static final double THRONG_RADIUS = 75;
    private static final double VIEW_GAP = 14;

    /** Beside a principal view that is wider than this, in mm, a local view would cost a larger sheet. */
    private static final double LONG_ROW = 170;

    /** Callouts without a place times all callouts, summed over the scales tried. */
    private static final long MOST_VAIN_EFFORT = 50_000;

    private final Function<Figure, Picture> painter;
    private final Definition definition;
    private final SheetStyle style;
    private final List<Cutting> cuttings;
    private final Map<Figure.Role, Picture> pictures = new HashMap<>();
    private final Map<Paper, Spread> spreads = new HashMap<>();
    private long vainEffort;

    /**
     * The views at one scale.
     *
     * @param main the principal view with the end views that stand in projection with it
     */
    record Spread(Block main, List<Block> others, int evicted) {
        double awkwardness() {
            return main.awkwardness() + EVICTION * evicted;
        }

        List<String> unplaced() {
            return Stream.concat(Stream.of(main), others.stream())
                    .flatMap(block -> block.unplaced().stream())
                    .toList();
        }
    }

    /** A section of an assembly, and the marks of its plane on another view. */
    record Cutting(String letter, Figure.Role section, Figure.Role on, Vec2 point, Vec2 look) {}

    Views(Function<Figure, Picture> painter, Definition definition, SheetStyle style) {
        this(painter, definition, style, longSections(definition));
    }

    Views(Function<Figure, Picture> painter, Definition definition, SheetStyle style, List<Cutting> cuttings) {
        this.cuttings = cuttings;
        this.painter = painter;
        this.definition = definition;
        this.style = style;
    }

    private static List<Cutting> longSections(Definition definition) {
        List<Cutting> cuttings = new ArrayList<>();
        for (Figure figure : definition.figures()) {
            if (figure.role() instanceof Figure.LongSection section) {
                String letter = Letters.at(datums(definition) + cuttings.size());
                cuttings.add(new Cutting(letter, section, section.on(), section.point(), section.look()));
            }
        }
        return cuttings;
    }

    Figure principal() {
        return definition.figures().get(0);
    }

    int callouts() {
        return definition.figures().stream()
                .mapToInt(figure -> figure.callouts().size())
                .sum();
    }

    /** Whether it is of an assembly, whose parts are dimensioned on their own sheets. */
    boolean hasBalloons() {
        return definition.sizes().isEmpty();
    }

    /** The width and 0.7 of the height of the largest view, in mm of the part. */
    double largest() {
        return definition.figures().stream()
                .map(figure -> picture(figure).bounds())
                .mapToDouble(box -> box.width() + 0.7 * box.height())
                .max()
                .orElseThrow();
    }

    /** The principal view's box, in mm of the part. */
    Box extent() {
        return picture(principal()).bounds();
    }

    /** The width of each end view, in mm of the part. */
    List<Double> endViews() {
        return definition.figures().stream()
                .filter(figure -> figure.role() instanceof Figure.EndView || isInProjection(figure))
                .map(figure -> picture(figure).bounds().width())
                .toList();
    }

    private static boolean isInProjection(Figure figure) {
        return figure.role() instanceof Figure.CrossSection cut && cut.inProjection();
    }

    /** The height of each view above or below the principal one, in mm of the part. */
    List<Double> plans() {
        return definition.figures().stream()
                .filter(figure -> figure.role() instanceof Figure.PlanView)
                .map(figure -> picture(figure).bounds().height())
                .toList();
    }

    private Picture picture(Figure figure) {
        return pictures.computeIfAbsent(figure.role(), unused -> {
            Picture whole = painter.apply(figure);
            if (figure.role() instanceof Figure.EndView end && end.reach().isPresent()) {
                return whole.near(end.reach().getAsDouble());
            }
            return figure.role() instanceof Figure.ArrowView view ? partial(whole, view.reach()) : whole;
        });
    }

    private static Picture partial(Picture whole, Interval reach) {
        Box all = whole.bounds();
        Picture part = whole.within(Region.of(new Box(reach.grown(1e-3), all.y().grown(1)).corners()));
        List<Mark> borders = new ArrayList<>();
        for (double x : List.of(reach.low(), reach.high())) {
            Picture strip = whole.within(
                    Region.of(new Box(Interval.around(x, 1e-3), all.y().grown(1)).corners()));
            Interval height = strip.bounds().y();
            if (all.x().grown(-0.01).contains(x) && height.length() > 0) {
                Curve.Line across = new Curve.Line(new Vec2(x, height.low()), new Vec2(x, height.high()));
                borders.add(new Mark(Picture.freehand(across, height.length() / 40), Pen.NARROW));
            }
        }
        return part.with(borders);
    }

    Spread at(Paper paper) {
        return spreads.computeIfAbsent(paper, unused -> {
            List<String> evicted = new ArrayList<>();
            Spread spread = spread(paper, evicted);
            vainEffort += (long) spread.unplaced().size() * callouts();
            // What finds no room on an assembly's sheet goes into its notes instead.
            for (int round = 0;
                    round < (hasBalloons() ? 0 : 2)
                            && !spread.main().unplaced().isEmpty()
                            && spread.main().unplaced().size() <= 3;
                    round++) {
                evicted.addAll(spread.main().unplaced());
                spread = spread(paper, evicted);
            }
            return spread;
        });
    }

    /**
     * Whether to try further scales. A callout that finds no place has tried every one against all the others, so a
     * hopeless sheet would take hours. An assembly's sends such callouts to its notes, and goes on.
     */
    boolean hasHope() {
        return vainEffort <= MOST_VAIN_EFFORT || hasBalloons();
    }

    private Spread spread(Paper paper, List<String> evicted) {
        Letters letters = new Letters(datums(definition) + cuttings.size());
        List<Figure> lettered = definition.figures().stream()
                .filter(figure ->
                        figure.role() instanceof Figure.CrossSection || figure.role() instanceof Figure.ArrowView)
                .sorted(Comparator.comparingDouble(
                        figure -> figure.role() instanceof Figure.CrossSection cut ? cut.x() : Double.MAX_VALUE))
                .toList();
        Map<Figure.Role, String> names = new HashMap<>();
        lettered.forEach(figure -> names.put(figure.role(), letters.view()));
        List<Pointer> pointers = new ArrayList<>();
        List<Block> projected = new ArrayList<>();
        List<Block> others = new ArrayList<>();
        for (Figure figure : lettered) {
            String name = Objects.requireNonNull(names.get(figure.role()));
            List<Pointer> looks = new ArrayList<>();
            for (Figure other : lettered) {
                if (other.role() instanceof Figure.ArrowView view
                        && view.parent().equals(figure.role())) {
                    looks.add(new Pointer.Look(Objects.requireNonNull(names.get(view)), view.arrow()));
                }
            }
            if (figure.role() instanceof Figure.CrossSection cut) {
                pointers.addAll(Pointer.Cut.ends(name, new Vec2(cut.x(), 0), Vec2.X));
            }
            if (isInProjection(figure)) {
                Block section = placed(figure, Paper.whole(paper.scale()));
                projected.add(captioned(section, name + "-" + name, 0));
            } else {
                others.add(removed(figure, name, paper.scale(), looks));
            }
        }
        Details division = Details.of(principal(), paper.scale(), evicted, hasBalloons());
        Map<String, String> details = new HashMap<>();
        for (Closeup closeup : division.closeups()) {
            boolean first = !details.containsKey(closeup.likeness());
            String letter = details.computeIfAbsent(closeup.likeness(), unused -> letters.detail());
            List<Equation> shared = first
                    ? List.of()
                    : closeup.callouts().stream()
                            .flatMap(each -> each.fixes().stream())
                            .toList();
            pointers.add(new Pointer.Ring(letter, closeup.centre(), closeup.radius(), shared));
            if (first) {
                others.add(detail(closeup, letter, paper.scale()));
            }
        }
        definition.figures().stream()
                .filter(figure ->
                        figure.role() instanceof Figure.Removed || figure.role() instanceof Figure.LongSection)
                .forEach(figure -> others.add(placed(figure, Paper.whole(paper.scale()))));
        Block main = placed(principal(), paper, division.kept(), pointers);
        return new Spread(withEndViews(main, projected, paper, others), others, evicted.size());
    }

    private Block placed(Figure figure, Paper paper) {
        return placed(figure, paper, figure.callouts(), List.of());
    }

    private Block placed(Figure figure, Paper paper, List<Callout> callouts, List<Pointer> own) {
        List<Pointer> pointers = new ArrayList<>(own);
        cuttings.stream()
                .filter(cutting -> cutting.on().equals(figure.role()))
                .forEach(cutting ->
                        pointers.addAll(Pointer.Cut.ends(cutting.letter(), cutting.point(), cutting.look())));
        Block block = Placer.place(picture(figure), paper, style.notation(), callouts, pointers);
        return cuttings.stream()
                .filter(cutting -> cutting.section().equals(figure.role()))
                .findFirst()
                .map(cutting -> captioned(
                        block,
                        cutting.letter() + "-" + cutting.letter(),
                        paper.x(picture(figure).bounds().x().middle())))
                .orElse(block);
    }

    private static int datums(Definition definition) {
        return (int) definition.figures().stream()
                .flatMap(figure -> figure.callouts().stream())
                .filter(callout -> callout instanceof Callout.Linear linear
                        && linear.datum().isPresent())
                .count();
    }

    private Block detail(Closeup closeup, String letter, double mainScale) {
        double wanted = hasBalloons() ? THRONG_RADIUS : DETAIL_RADIUS;
        double scale = Math.max(Scales.above(mainScale), Scales.showing(closeup.radius(), wanted));
        Curve.Arc circle = Curve.Arc.circle(closeup.centre(), Math.max(closeup.radius(), DETAIL_RADIUS / scale));
        Picture picture = picture(principal())
                .within(Region.of(circle.points().subList(1, circle.points().size())))
                .with(List.of(new Mark(circle, Pen.HATCH)));
        Block block = Placer.place(picture, Paper.whole(scale), style.notation(), closeup.callouts(), List.of());
        return captioned(
                block,
                letter + " (" + style.notation().scale(scale) + ")",
                closeup.centre().x() * scale);
    }

    /** A section or an arrow's view, enlarged if the main scale would leave it too small for its callouts. */
    private Block removed(Figure figure, String letter, double mainScale, List<Pointer> looks) {
        Picture picture = picture(figure);
        boolean section = figure.role() instanceof Figure.CrossSection;
        double scale =
                section ? Math.max(mainScale, Scales.showing(picture.bounds().height(), LEAST_SECTION)) : mainScale;
        Block block = Placer.place(picture, Paper.whole(scale), style.notation(), figure.callouts(), looks);
        if (!block.unplaced().isEmpty()) {
            scale = Scales.above(scale);
            block = Placer.place(picture, Paper.whole(scale), style.notation(), figure.callouts(), looks);
        }
        String name = section ? letter + "-" + letter : letter;
        String caption =
                scale == mainScale ? name : name + " (" + style.notation().scale(scale) + ")";
        return captioned(block, caption, section ? 0 : picture.bounds().x().middle() * scale);
    }

    private static Block captioned(Block block, String caption, double x) {
        Label label = Label.text(caption, Notation.LETTER);
        return block.with(Block.of(
                label.at(new Vec2(x - label.width() / 2, block.bounds().y().high() + 4))));
    }

    /** In first angle the view from the left stands on the right; in third angle, on the left. */
    private Block beside(Block row, Block view, boolean fromLeft) {
        double shift = fromLeft != style.thirdAngle()
                ? row.bounds().x().high() + VIEW_GAP - view.bounds().x().low()
                : row.bounds().x().low() - VIEW_GAP - view.bounds().x().high();
        return row.with(view.moved(new Vec2(shift, 0)));
    }

    private Block withEndViews(Block principal, List<Block> sections, Paper paper, List<Block> others) {
        Block row = principal;
        for (Block section : sections) {
            row = beside(row, section, true);
        }
        for (Figure figure : definition.figures()) {
            if (figure.role() instanceof Figure.EndView end) {
                Block view = placed(figure, Paper.whole(paper.scale()));
                if (end.reach().isPresent() && principal.bounds().width() > LONG_ROW) {
                    others.add(captioned(view, "Bore from the " + (end.fromLeft() ? "left" : "right"), 0));
                    continue;
                }
                row = beside(row, view, end.fromLeft());
            }
        }
        return withPlans(row, principal, paper, others);
    }

    /** In first angle the view from above stands below. Each keeps the principal view's breaks. */
    private Block withPlans(Block row, Block principal, Paper paper, List<Block> others) {
        Block all = row;
        for (Figure figure : definition.figures()) {
            if (figure.role() instanceof Figure.PlanView plan) {
                Block view = placed(figure, paper);
                Box beside = view.bounds()
                                .x()
                                .grown(-VIEW_GAP)
                                .within(principal.bounds().x())
                                .equals(view.bounds().x().grown(-VIEW_GAP))
                        ? principal.bounds()
                        : row.bounds();
                double shift = plan.fromAbove() != style.thirdAngle()
                        ? beside.y().low() - VIEW_GAP - view.bounds().y().high()
                        : beside.y().high() + VIEW_GAP - view.bounds().y().low();
                all = all.with(view.moved(new Vec2(0, shift)));
            } else if (figure.role() instanceof Figure.Named named) {
                Block view = placed(figure, Paper.whole(paper.scale()));
                others.add(captioned(view, named.caption(), view.bounds().x().middle()));
            }
        }
        return all;
    }
}
