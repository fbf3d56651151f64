package dev.millwright.layout;

import dev.millwright.ink.Zone;
import dev.millwright.measure.Box;
import dev.millwright.measure.Curve;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Vec2;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;

/** What stands on a view so far, and what it would cost to add one more callout. */
final class Board {
    static final double IMPOSSIBLE = Double.POSITIVE_INFINITY;

    private static final double CELL = 12;
    private static final double TEXT_TO_LINE = 0.55;
    private static final double TEXT_TO_TEXT = 1.0;

    private final Plate plate;
    private final Map<Integer, List<Trace>> cells = new HashMap<>();
    private final List<Zone> zones = new ArrayList<>();
    private final List<Zone> cleared = new ArrayList<>();
    private final Map<Integer, Claim> reserved = new TreeMap<>();

    /** Where a callout would like its extension lines, and what it would cost it to go elsewhere. */
    record Claim(List<Curve.Line> lines, double cost) {
        static final Claim NONE = new Claim(List.of(), 0);
    }

    Board(Plate plate) {
        this.plate = plate;
        plate.traces().forEach(this::index);
    }

    /** Discourages text where a callout that comes later will want its extension lines. */
    void reserve(int owner, Claim claim) {
        reserved.put(owner, claim);
    }

    void release(int owner) {
        reserved.remove(owner);
    }

    void add(Annotation annotation) {
        annotation.traces().forEach(this::index);
        zones.addAll(annotation.zones());
        annotation.zones().forEach(zone -> cleared.add(zone.grown(TEXT_TO_LINE)));
    }

    List<Zone> zones() {
        return zones;
    }

    private void index(Trace trace) {
        forCells(
                List.of(trace.line().from(), trace.line().to()),
                0,
                key -> cells.computeIfAbsent(key, unused -> new ArrayList<>()).add(trace));
    }

    private static void forCells(List<Vec2> points, double margin, Consumer<Integer> visit) {
        Box box = Box.holding(points).grown(margin);
        for (int x = (int) Math.floor(box.x().low() / CELL);
                x <= Math.floor(box.x().high() / CELL);
                x++) {
            for (int y = (int) Math.floor(box.y().low() / CELL);
                    y <= Math.floor(box.y().high() / CELL);
                    y++) {
                visit.accept(x * 4099 + y);
            }
        }
    }

    private Set<Trace> near(List<Vec2> points, double margin) {
        Set<Trace> near = Collections.newSetFromMap(new IdentityHashMap<>());
        forCells(points, margin, key -> near.addAll(cells.getOrDefault(key, List.of())));
        return near;
    }

    /** The cost of what the annotation crosses or covers, if it is under {@code enough}. Every term is a whole number, so their order cannot matter. */
    double cost(Annotation annotation, double enough) {
        double cost = 0;
        for (Zone zone : annotation.zones()) {
            cost += cost(zone);
            if (cost >= enough) {
                return IMPOSSIBLE;
            }
        }
        for (Trace trace : annotation.traces()) {
            cost += cost(trace);
            if (cost >= enough) {
                return IMPOSSIBLE;
            }
        }
        boolean inRoom = annotation.zones().stream()
                        .flatMap(zone -> zone.corners().stream())
                        .allMatch(corner -> plate.paper().room().contains(corner.x()))
                && annotation.traces().stream()
                        .allMatch(trace ->
                                plate.paper().room().contains(trace.line().to().x()));
        return strikesItself(annotation) ? IMPOSSIBLE : cost + (inRoom ? 0 : 70);
    }

    private static boolean strikesItself(Annotation annotation) {
        List<Zone> own = annotation.zones();
        for (int i = 0; i < own.size(); i++) {
            Zone zone = own.get(i).grown(-0.05);
            if (own.subList(0, i).stream().anyMatch(zone::overlaps)
                    || annotation.traces().stream().anyMatch(trace -> zone.isStruckBy(trace.line()))) {
                return true;
            }
        }
        return false;
    }

    private double cost(Zone zone) {
        Zone wide = zone.grown(TEXT_TO_TEXT);
        for (Zone other : zones) {
            if (wide.overlaps(other)) {
                return IMPOSSIBLE;
            }
        }
        Zone clear = zone.grown(TEXT_TO_LINE);
        double cost = 0;
        for (Trace trace : near(clear.corners(), 0)) {
            if (clear.isStruckBy(trace.line())) {
                if (trace.role() != Trace.Role.CENTRE) {
                    return IMPOSSIBLE;
                }
                cost = 7;
            }
        }
        for (Claim claim : reserved.values()) {
            for (Curve.Line line : claim.lines()) {
                cost += clear.isStruckBy(line) ? Math.rint(claim.cost()) : 0;
            }
        }
        Vec2 half = zone.way().times(zone.width() / 2);
        boolean hatched = plate.hatchedLength(
                        new Curve.Line(zone.centre().minus(half), zone.centre().plus(half)))
                > 0;
        return cost + (hatched ? 45 : 0);
    }

    private double cost(Trace trace) {
        Curve.Line line = trace.line();
        for (Zone zone : cleared) {
            if (zone.isStruckBy(line)) {
                return trace.role() == Trace.Role.CENTRE ? 7 : IMPOSSIBLE;
            }
        }
        double cost = Math.rint(plate.hatchedLength(line) * (trace.role() == Trace.Role.DIMENSION ? 0.5 : 0.25));
        for (Trace other : near(List.of(line.from(), line.to()), 3)) {
            cost += line.crosses(other.line()) ? crossing(trace.role(), other.role()) : alongside(trace, other);
        }
        return cost;
    }

    private static double crossing(Trace.Role one, Trace.Role other) {
        Set<Trace.Role> pair = EnumSet.of(one, other);
        if (pair.contains(Trace.Role.CENTRE)) {
            return pair.contains(Trace.Role.LEADER) ? 4 : 0;
        }
        if (pair.size() == 1) {
            return switch (one) {
                case LEADER -> IMPOSSIBLE;
                case DIMENSION -> 30;
                default -> 2;
            };
        }
        if (pair.contains(Trace.Role.DIMENSION)) {
            return pair.contains(Trace.Role.OUTLINE) ? 5 : 18;
        }
        return pair.contains(Trace.Role.LEADER) ? 9 : 1;
    }

    /** A dimension line or leader that runs close beside another line would be taken for it. */
    private static double alongside(Trace trace, Trace other) {
        boolean first = carriesArrows(trace.role());
        boolean second = carriesArrows(other.role());
        double length = trace.line().length();
        if ((!first && !second)
                || trace.role() == Trace.Role.SOLID
                || other.role() == Trace.Role.SOLID
                || length < 1.5
                || other.line().length() < 1.5) {
            return 0;
        }
        Vec2 way = trace.line().to().minus(trace.line().from()).times(1 / length);
        Vec2 from = other.line().from().minus(trace.line().from());
        Vec2 to = other.line().to().minus(trace.line().from());
        if (Math.abs(way.cross(to.minus(from).unit())) > 0.1) {
            return 0;
        }
        Interval shared = Interval.between(way.dot(from), way.dot(to)).within(new Interval(0, length));
        double apart = other.line().distance(trace.line().from().along(way, shared.middle()));
        if (first && second) {
            // A frame's leader in line with a dimension would mean the axis, not the surface.
            double overlap = trace.role() == other.role() ? 0.1 : -2;
            return shared.length() > overlap && apart < 3 ? IMPOSSIBLE : 0;
        }
        return shared.length() > 0.5 && apart < 1.5 ? 120 : 0;
    }

    private static boolean carriesArrows(Trace.Role role) {
        return role == Trace.Role.DIMENSION || role == Trace.Role.LEADER;
    }
}
