package dev.millwright.turned;

import dev.millwright.body.Mating;
import dev.millwright.callout.Callout;
import dev.millwright.callout.Closeup;
import dev.millwright.callout.Definition;
import dev.millwright.callout.Equation;
import dev.millwright.callout.Mark;
import dev.millwright.callout.Pen;
import dev.millwright.callout.Phrase;
import dev.millwright.callout.Remark;
import dev.millwright.callout.Tabulation;
import dev.millwright.callout.Witness;
import dev.millwright.measure.Curve;
import dev.millwright.measure.Degrees;
import dev.millwright.measure.Numbers;
import dev.millwright.measure.Size;
import dev.millwright.measure.Vec2;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Gathers what a turned part's features ask its sheet to say, and picks the dimensions that settle each size once. */
final class Sketch {
    private final TurnedBody body;
    private final Panes views;
    private final Stations stations;
    private final Datums datums;
    private final Offers offers = new Offers();
    private final List<String> sizes = new ArrayList<>();
    private final Map<Phrase, List<Equation>> remarks = new LinkedHashMap<>();
    private final List<Closeup> closeups = new ArrayList<>();

    private final List<Tabulation> tables = new ArrayList<>();
    private final Map<String, List<Mating>> matings;

    Sketch(TurnedBody body, Map<String, List<Mating>> matings) {
        this.body = body;
        this.matings = matings;
        views = new Panes(body);
        stations = new Stations(body, this::own);
        datums = new Datums(body);
    }

    Pane principal() {
        return views.principal();
    }

    Panes views() {
        return views;
    }

    Stations stations() {
        return stations;
    }

    Datums datums() {
        return datums;
    }

    Offers offers() {
        return offers;
    }

    List<Feature> features() {
        return body.features();
    }

    Profile profile() {
        return body.profile();
    }

    Optional<Step> step(String name) {
        return body.step(name);
    }

    Finish finishOf(Step step) {
        return body.finishes().stream()
                .filter(finish -> finish.step().name().equals(step.name()))
                .findFirst()
                .orElseThrow();
    }

    /** What each toothing runs with, by the name of its step. */
    Map<String, List<Mating>> matings() {
        return matings;
    }

    void table(Tabulation table) {
        tables.add(table);
    }

    /** Declares one of the part's sizes, and gives the equation that settles it. */
    List<Equation> own(String size) {
        String unique = size;
        for (int copy = 2; sizes.contains(unique); copy++) {
            unique = size + " (" + copy + ")";
        }
        sizes.add(unique);
        return List.of(Equation.of(unique));
    }

    /** The same for a size that several features may have in common, and that the sheet gives once. */
    Equation shared(String size) {
        return sizes.contains(size) ? Equation.of(size) : own(size).get(0);
    }

    /** A callout that the sheet needs whatever else it says. */
    void state(Pane pane, Callout callout) {
        offers.add(Offers.Rank.OWN_SIZE, pane, callout);
    }

    void remark(Phrase words, List<Equation> fixes) {
        remarks.computeIfAbsent(words, unused -> new ArrayList<>()).addAll(fixes);
    }

    void closeup(Closeup closeup) {
        closeups.add(closeup);
    }

    /** Dimensions a feature's angle from the upright centre line, unless it lies on a centre line. */
    void orient(Pane pane, String name, double angle, double radius) {
        if (views.isSquare(angle)) {
            return;
        }
        Vec2 out = pane.direction(angle);
        Vec2 upright = Vec2.Y.times(Math.signum(out.y()));
        pane.mark(Mark.line(Vec2.ZERO, out.times(radius), Pen.CHAIN));
        state(
                pane,
                new Callout.Angular(
                        name + " angle",
                        own(name + " angle"),
                        Degrees.acos(out.dot(upright)),
                        new Curve.Line(Vec2.ZERO, upright.times(radius)),
                        new Curve.Line(Vec2.ZERO, out.times(radius))));
    }

    /** A station at an edge that runs all round the part. */
    Station station(String name, double z, double radius) {
        Witness top = Witness.at(new Vec2(z, radius));
        return new Station(name, own(name + " position").get(0), top, top.mirrored(), 0);
    }

    /** A station at an edge that shows at one height alone. */
    Station edge(String name, double z, double level) {
        Witness place = Witness.at(new Vec2(z, level));
        return new Station(name, own(name + " position").get(0), place, place, Math.signum(level));
    }

    /** Draws a centre line square to the axis, and makes it a station; features in one plane share their position. */
    Station centreLine(Pane pane, String name, double z, double level, double reach) {
        Vec2 top = new Vec2(z, level == 0 ? reach : Math.max(level, 0));
        Vec2 bottom = new Vec2(z, level == 0 ? -reach : Math.min(level, 0));
        pane.mark(Mark.line(bottom, top, Pen.CHAIN));
        Equation position = shared("position of the feature at z " + Numbers.plain(z));
        return new Station(name, position, Witness.at(top), Witness.at(bottom), Math.signum(level));
    }

    Station endOf(Step step, boolean atHigh) {
        return stations.at(new Span.Face(atHigh ? step.high().x() : step.low().x(), step.internal()));
    }

    /** The face that a feature at z is best measured from: the step's shoulder if it is a seat, else its nearer end. */
    Station shoulderOf(Step step, double z) {
        boolean low = stations.abuts(step, false);
        boolean high = stations.abuts(step, true);
        boolean atHigh = (low != high && step.isSeat()) ? high : z > step.span().middle() + Numbers.EPSILON;
        return endOf(step, atHigh);
    }

    /** Gives a feature's own length. */
    void measure(Pane pane, String name, Station from, Station to, Size size) {
        state(pane, from.to(to, name, size, true));
    }

    /** Places a feature along the axis. */
    void locate(Pane pane, Station from, Station feature, boolean above) {
        offers.add(Offers.Rank.POSITION, pane, from.to(feature, above || !views.isSectioned()));
    }

    Definition finish() {
        offers.settle(Stream.concat(
                        remarks.values().stream().flatMap(List::stream),
                        closeups.stream()
                                .flatMap(each -> each.callouts().stream())
                                .flatMap(each -> each.fixes().stream()))
                .toList());
        List<Remark> notes = new ArrayList<>();
        remarks.forEach((words, fixes) -> notes.add(new Remark(words, List.copyOf(fixes))));
        return new Definition(List.copyOf(sizes), views.figures(closeups), List.copyOf(notes), List.copyOf(tables));
    }
}
