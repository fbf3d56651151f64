package dev.millwright.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.millwright.callout.Callout;
import dev.millwright.callout.Definition;
import dev.millwright.callout.Figure;
import dev.millwright.callout.Legend;
import dev.millwright.callout.Pen;
import dev.millwright.callout.Stand;
import dev.millwright.callout.Witness;
import dev.millwright.engine.Outcome;
import dev.millwright.ink.Ink;
import dev.millwright.ink.Zone;
import dev.millwright.layout.Block;
import dev.millwright.layout.Notation;
import dev.millwright.measure.Check;
import dev.millwright.measure.Curve;
import dev.millwright.measure.Size;
import dev.millwright.measure.Status;
import dev.millwright.measure.Vec2;
import dev.millwright.standards.GeneralTolerance;
import dev.millwright.support.Designs;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each self-check fails when its own fault is put on an otherwise sound sheet. */
class SelfChecksTest {
    private static final Outcome SHAFT =
            Designs.part("kind: shaft, steps: [{diameter: 20, length: 30}, {diameter: 26, length: 45}]");
    private static final Definition SOUND =
            SHAFT.findings().items().get(0).part().body().define(Set.of(), Map.of());

    private static PartDrawing drawnWith(UnaryOperator<Stream<Callout>> change) {
        Figure figure = SOUND.figures().get(0);
        Figure changed = new Figure(
                figure.role(),
                figure.eye(),
                figure.sectionDepth(),
                figure.openings(),
                figure.marks(),
                change.apply(figure.callouts().stream()).toList(),
                figure.closeups(),
                figure.unhatched());
        SheetWords words = new SheetWords(
                "p", "", "", "", "", "", 1, new SheetWords.Issuer("", "", "", "", ""), List.of(), "Part drawing of");
        SheetStyle style = new SheetStyle(
                SheetFormat.ISO, Optional.empty(), false, new Notation(false, false), GeneralTolerance.parse("m"), 3.2);
        return PartDrawing.of(
                Designs.solid(SHAFT),
                () -> Designs.solid(SHAFT),
                new Definition(SOUND.sizes(), List.of(changed), SOUND.remarks(), List.of()),
                words,
                () -> "",
                style);
    }

    private static PartDrawing withOverall(Function<Callout.Linear, Stream<Callout>> change) {
        return drawnWith(callouts -> callouts.flatMap(
                each -> each.name().equals("overall length") ? change.apply((Callout.Linear) each) : Stream.of(each)));
    }

    private static PartDrawing withExtra(Function<Block, Block> extra) {
        PartDrawing sound = SHAFT.drawing("p").orElseThrow();
        PartDrawing.Sheet sheet = sound.sheets().get(0);
        PartDrawing.Sheet spoilt =
                new PartDrawing.Sheet(sheet.content().with(extra.apply(sheet.content())), sheet.furniture());
        return new PartDrawing(
                sound.title(),
                sound.format(),
                sound.scale(),
                sound.notation(),
                List.of(spoilt),
                sound.sizes(),
                Optional.empty());
    }

    private static void assertOnlyFailure(PartDrawing drawing, String id, String message) {
        List<Check> failed = SelfChecks.of("p", drawing).stream()
                .filter(check -> check.status() == Status.FAIL)
                .toList();
        assertEquals(List.of(id), failed.stream().map(Check::id).toList());
        Designs.assertHolds(failed.get(0).message(), message);
    }

    private static Ink.Text lastText(Block block) {
        return block.ink().stream()
                .filter(Ink.Text.class::isInstance)
                .map(Ink.Text.class::cast)
                .reduce((first, last) -> last)
                .orElseThrow();
    }

    @Test
    void theSoundSheetPasses() {
        assertEquals(Status.PASS, Status.worst(SelfChecks.of("p", drawnWith(callouts -> callouts))));
    }

    @Test
    void aMissingDimension() {
        assertOnlyFailure(withOverall(overall -> Stream.of()), "sheet_complete", "the end of steps.2 does not follow");
    }

    @Test
    void aDoubledDimension() {
        assertOnlyFailure(
                withOverall(overall -> Stream.of(overall, overall)), "sheet_complete", "overall length is given twice");
    }

    @Test
    void aWrongFigure() {
        assertOnlyFailure(
                withOverall(overall -> Stream.of(Callout.Linear.of(
                        overall.name(),
                        overall.fixes().get(0),
                        Legend.length(Size.of(75.02)),
                        Vec2.X,
                        overall.stands()))),
                "sheet_true",
                "says 75.02 and measures 75");
    }

    @Test
    void aFigureBetweenEdgesThatTheSolidLacks() {
        List<Stand> shifted = Stand.eitherSide(Witness.at(new Vec2(1, 10)), Witness.at(new Vec2(76, 13)), Vec2.Y);
        assertOnlyFailure(
                withOverall(overall -> Stream.of(overall.standing(shifted))), "sheet_true", "starts from no edge");
    }

    @Test
    void textOnText() {
        assertOnlyFailure(
                withExtra(block -> Block.of(List.of(lastText(block).placed(new Vec2(0.1, 0), 0)))),
                "sheet_legible",
                "other text touches");
    }

    @Test
    void aLineThroughText() {
        Function<Zone, Ink> strike = zone -> Ink.line(zone.origin(), zone.centre(), Pen.NARROW);
        assertOnlyFailure(
                withExtra(block -> Block.of(List.of(strike.apply(lastText(block).zone())))),
                "sheet_legible",
                "a line strikes");
    }

    @Test
    void crossedLeaders() {
        List<Curve.Line> leaders =
                List.of(new Curve.Line(Vec2.ZERO, new Vec2(9, 9)), new Curve.Line(new Vec2(0, 9), new Vec2(9, 0)));
        assertOnlyFailure(
                withExtra(block -> new Block(List.of(), leaders, List.of(), List.of(), List.of(), 0)),
                "sheet_legible",
                "leaders cross");
    }

    @Test
    void aViewTooLargeForTheSheetThatTheFileDemands() {
        Outcome outcome = Designs.part("kind: disc, diameter: 400, thickness: 20, drawing: {sheet: A4, scale: '1:1'}");
        Designs.assertHolds(Designs.failures(outcome).toString(), "sheet_legible", "leave the frame");
    }
}
