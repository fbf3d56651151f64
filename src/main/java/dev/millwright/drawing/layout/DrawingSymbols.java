package dev.millwright.drawing.layout;

import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Degrees;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.standards.LineType;
import dev.millwright.drawing.graphics.Ink;
import dev.millwright.drawing.graphics.Label;
import dev.millwright.model.callout.DimensionText;
import dev.millwright.model.callout.FeatureControlFrame;
import java.util.ArrayList;
import java.util.List;

/** The signs of ISO 1101, 5459 and 1302, drawn as lines since fonts lack them. */
public final class DrawingSymbols {
    private static final double FRAME = 2 * Notation.TEXT;
    private static final double SHORT_LEG = 3.5;
    private static final double LONG_LEG = 7.5;

    /** How far the point of a surface symbol is from the symbol's left side. */
    static final double TICK_POINT = SHORT_LEG / Degrees.tan(60);

    private DrawingSymbols() {}

    static Label datum(String letter) {
        return Label.text(letter, Notation.TEXT).boxed(FRAME, FRAME, LineType.SYMBOL);
    }

    static Label frame(FeatureControlFrame control, Notation notation) {
        boolean round = control.characteristic() == FeatureControlFrame.Characteristic.POSITION;
        Label zone = Label.text(
                (round ? DimensionText.DIAMETER : "")
                        + control.letter().orElseGet(() -> notation.length(control.zone())),
                Notation.TEXT);
        return Label.around(sign(control.characteristic()))
                .boxed(FRAME, FRAME, LineType.SYMBOL)
                .beside(zone.boxed(0, FRAME, LineType.SYMBOL), 0)
                .beside(datum(control.datum()), 0);
    }

    private static List<Ink> sign(FeatureControlFrame.Characteristic characteristic) {
        return switch (characteristic) {
            case RUNOUT ->
                List.of(
                        Ink.line(Vec2.ZERO, new Vec2(2, 2.7), LineType.SYMBOL),
                        Ink.arrow(new Vec2(3.2, 4.3), new Vec2(3.2, 4.3).unit(), 3));
            case POSITION ->
                List.of(
                        new Ink.Stroke(Curve.Arc.circle(Vec2.ZERO, 1.4), LineType.SYMBOL),
                        level(0, 2.3),
                        Ink.line(new Vec2(0, -2.3), new Vec2(0, 2.3), LineType.SYMBOL));
            case SYMMETRY -> List.of(level(1.2, 1.3), level(0, 2.3), level(-1.2, 1.3));
        };
    }

    private static Ink level(double y, double reach) {
        return Ink.line(new Vec2(-reach, y), new Vec2(reach, y), LineType.SYMBOL);
    }

    /** The tick with a bar, which demands machining, and the requirement under its flag. */
    public static Label texture(double roughness, Notation notation) {
        Label words = Label.text(notation.roughness(roughness), Notation.SMALL);
        Vec2 point = new Vec2(TICK_POINT, 0);
        Vec2 top = new Vec2(TICK_POINT + LONG_LEG / Degrees.tan(60), LONG_LEG);
        Vec2 flagEnd = top.plus(words.width() + 0.6, 0);
        List<Ink> ink = new ArrayList<>(List.of(
                Ink.line(new Vec2(0, SHORT_LEG), point, LineType.NARROW),
                Ink.line(point, top, LineType.NARROW),
                Ink.line(new Vec2(0, SHORT_LEG), new Vec2(2 * TICK_POINT, SHORT_LEG), LineType.NARROW),
                Ink.line(top, flagEnd, LineType.NARROW)));
        ink.addAll(words.at(top.plus(0.4, -Notation.SMALL - 0.9)));
        return new Label(ink, flagEnd.x(), LONG_LEG);
    }

    /** The bare tick in brackets, which says that some surfaces have a requirement of their own. */
    public static Label otherTextures() {
        Vec2 point = new Vec2(TICK_POINT, 0);
        Label tick = Label.around(List.of(
                Ink.line(new Vec2(0, SHORT_LEG), point, LineType.NARROW),
                Ink.line(point, point.along(Vec2.direction(60), LONG_LEG), LineType.NARROW)));
        return Label.text("(", Notation.LETTER).beside(tick, 0.6).beside(Label.text(")", Notation.LETTER), 0.6);
    }
}
