package dev.millwright.layout;

import dev.millwright.callout.Callout;
import dev.millwright.callout.Equation;
import dev.millwright.callout.Pen;
import dev.millwright.ink.Ink;
import dev.millwright.ink.Zone;
import dev.millwright.measure.Curve;
import dev.millwright.measure.Region;
import dev.millwright.measure.Vec2;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Places a view's callouts one by one, each at its cheapest clear place. One that finds none goes first in the next
 * pass.
 */
public final class Placer {
    private static final int MOST_ROUNDS = 7;
    private static final int POLISHING_ROUNDS = 4;

    /** If more than these find no place even when they go first, the view is too small and no other order will do. */
    private static final int HOPELESS = 8;

    /** A callout whose place costs this much more than its best has been crowded out by others. */
    private static final double CROWDED_OUT = 35;

    private final Plate plate;
    private final Notation notation;

    /**
     * A callout with its ways of being drawn, the cheapest first.
     *
     * @param turn when it is placed: what has least freedom goes first
     */
    private record Task(String name, List<Equation> fixes, double turn, Ranking options, Board.Claim wanted) {}

    /** One try at placing them all; {@code awkward} are those that should go first in the next. */
    private record Round(
            Board board, Map<Integer, Annotation> placed, List<Integer> failed, List<Integer> awkward, double cost) {}

    private Placer(Plate plate, Notation notation) {
        this.plate = plate;
        this.notation = notation;
    }

    public static Block place(
            Picture picture, Paper paper, Notation notation, List<Callout> callouts, List<Pointer> pointers) {
        Placer placer = new Placer(new Plate(picture, paper), notation);
        List<Task> tasks = Stream.concat(
                        callouts.stream().map(placer::task), pointers.stream().map(placer::task))
                .sorted(Comparator.comparingDouble(Task::turn))
                .toList();
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, tasks.size()).boxed().toList());
        Round best = placer.round(tasks, order);
        Round last = best;
        int rounds = best.failed().isEmpty() ? POLISHING_ROUNDS : MOST_ROUNDS;
        for (int round = 1; round < rounds && !last.awkward().isEmpty(); round++) {
            order.removeAll(last.awkward());
            order.addAll(0, last.awkward());
            last = placer.round(tasks, order);
            int fewer = best.failed().size() - last.failed().size();
            best = fewer > 0 || (fewer == 0 && last.cost() < best.cost()) ? last : best;
            if (best.failed().size() > HOPELESS) {
                break;
            }
        }
        return placer.block(tasks, best);
    }

    private Task task(Callout callout) {
        if (callout instanceof Callout.Linear linear) {
            LinearOptions ways = new LinearOptions(plate, notation, linear);
            boolean between =
                    linear.stands().stream().anyMatch(stand -> stand.side().equals(Vec2.ZERO));
            // Short dimensions stand inside long ones.
            return task(
                    callout.name(),
                    callout.fixes(),
                    (between ? 1 : 4) + ways.span() / 1e5,
                    ways.options(),
                    ways.wanted());
        }
        LeaderOptions leaders = new LeaderOptions(plate, notation);
        if (callout instanceof Callout.Angular angular) {
            return task(
                    callout.name(),
                    callout.fixes(),
                    1.5,
                    AngularOptions.of(plate, notation, angular),
                    Board.Claim.NONE);
        }
        if (callout instanceof Callout.Texture texture) {
            return task(callout.name(), List.of(), 2.5, leaders.texture(texture), Board.Claim.NONE);
        }
        if (callout instanceof Callout.Balloon balloon) {
            return task(callout.name(), List.of(), 6, BalloonOptions.of(plate, balloon), Board.Claim.NONE);
        }
        if (callout instanceof Callout.Weld weld) {
            return task(callout.name(), List.of(), 5, leaders.weld(weld), Board.Claim.NONE);
        }
        if (callout instanceof Callout.Controlled controlled) {
            return task(callout.name(), List.of(), 4.5, leaders.control(controlled), Board.Claim.NONE);
        }
        return task(callout.name(), callout.fixes(), 5, leaders.words((Callout.Leader) callout), Board.Claim.NONE);
    }

    private Task task(Pointer pointer) {
        List<Equation> fixes = pointer instanceof Pointer.Ring ring ? ring.fixes() : List.of();
        return task("the letter " + pointer.letter(), fixes, 2, PointerOptions.of(plate, pointer), Board.Claim.NONE);
    }

    private static Task task(String name, List<Equation> fixes, double turn, List<Choice> options, Board.Claim wanted) {
        return new Task(name, fixes, turn, new Ranking(options), wanted);
    }

    private Round round(List<Task> tasks, List<Integer> order) {
        Board board = new Board(plate);
        order.forEach(index -> board.reserve(index, tasks.get(index).wanted()));
        Map<Integer, Annotation> placed = new TreeMap<>();
        List<Integer> failed = new ArrayList<>();
        Map<Integer, Double> regrets = new TreeMap<>();
        double total = 0;
        for (int index : order) {
            board.release(index);
            double least = Board.IMPOSSIBLE;
            Ranking options = tasks.get(index).options();
            Optional<Ranking.Drawn> next = options.at(0, least);
            double cheapest = next.map(Ranking.Drawn::cost).orElse(0.0);
            for (int rank = 1; next.isPresent(); rank++) {
                Ranking.Drawn option = next.get();
                double cost = option.cost() + board.cost(option.annotation(), option.onView(), least - option.cost());
                if (cost < least) {
                    least = cost;
                    placed.put(index, option.annotation());
                }
                next = options.at(rank, least);
            }
            Annotation chosen = placed.get(index);
            if (chosen == null) {
                failed.add(index);
            } else {
                board.add(chosen);
                total += least;
                regrets.put(index, least - cheapest);
            }
        }
        List<Integer> worst = regrets.keySet().stream()
                .filter(index -> regrets.getOrDefault(index, 0.0) > CROWDED_OUT && order.indexOf(index) > 1)
                .sorted(Comparator.comparing(index -> -regrets.getOrDefault(index, 0.0)))
                .limit(2)
                .toList();
        return new Round(board, placed, failed, failed.isEmpty() ? worst : failed, total / Math.max(1, placed.size()));
    }

    private Block block(List<Task> tasks, Round round) {
        List<Ink> ink = new ArrayList<>();
        List<Curve.Line> leaders = new ArrayList<>();
        List<Reading> readings = new ArrayList<>();
        List<Block.Statement> settled = new ArrayList<>();
        List<Zone> labels =
                round.board().zones().stream().map(zone -> zone.grown(0.5)).toList();
        for (Ink.Stroke stroke : Stream.concat(plate.hatching().stream(), plate.strokes().stream())
                .toList()) {
            boolean yields = stroke.pen() == Pen.HATCH || stroke.pen() == Pen.CHAIN;
            ink.addAll(yields ? clearOf(labels, stroke) : List.of(stroke));
        }
        round.placed().forEach((index, annotation) -> {
            boolean ringed = annotation.traces().stream().anyMatch(trace -> trace.role() == Trace.Role.CENTRE);
            List<Ink> own = new ArrayList<>();
            annotation
                    .ink()
                    .forEach(mark -> own.addAll(
                            ringed && mark instanceof Ink.Stroke stroke && stroke.curve() instanceof Curve.Arc
                                    ? clearOf(labels, stroke)
                                    : List.of(mark)));
            ink.add(annotation.grouped(own));
            annotation.traces().stream()
                    .filter(trace -> trace.role() == Trace.Role.LEADER)
                    .map(Trace::line)
                    .forEach(leaders::add);
            readings.addAll(annotation.readings());
            tasks.get(index)
                    .fixes()
                    .forEach(fix ->
                            settled.add(new Block.Statement(tasks.get(index).name(), fix)));
        });
        List<String> unplaced =
                round.failed().stream().map(index -> tasks.get(index).name()).toList();
        return new Block(ink, leaders, readings, settled, unplaced, round.cost());
    }

    /** Hatching and centre lines stop short of text. */
    private static List<Ink> clearOf(List<Zone> labels, Ink.Stroke stroke) {
        List<Ink.Stroke> parts = List.of(stroke);
        for (Zone label : labels) {
            if (!(stroke.curve() instanceof Curve.Line line) || label.isStruckBy(line)) {
                parts = parts.stream()
                        .flatMap(part -> Plate.outside(part, Region.of(label.corners())))
                        .toList();
            }
        }
        return List.copyOf(parts);
    }
}
