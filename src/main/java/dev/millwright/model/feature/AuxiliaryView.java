package dev.millwright.model.feature;

import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.base.util.Lists;
import dev.millwright.model.callout.Callout;
import dev.millwright.model.callout.CalloutSubject;
import dev.millwright.model.callout.CalloutText;
import dev.millwright.model.callout.LeaderTarget;
import dev.millwright.model.callout.PartView;
import dev.millwright.model.callout.SheetContent;
import dev.millwright.model.callout.SheetNote;
import dev.millwright.model.callout.SizeEquation;
import dev.millwright.model.callout.ViewLine;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Defines a placed feature on any part's sheet, in a view that looks along it. Its tool gets at it from there, so nothing hides it. */
public final class AuxiliaryView {
    private static final SheetNote ORIGIN = new SheetNote(
            CalloutText.of("Places and directions in brackets are the X, Y and Z of the part's STEP model"), List.of());

    private AuxiliaryView() {}

    /** The sheet with one more view, which gives the feature's sizes, places and direction. */
    public static SheetContent added(SheetContent sheet, PlacedFeature feature) {
        CalloutSubject subject = CalloutSubject.feature(feature.id().name());
        String name = subject.name();
        Vec3 inward = feature.frames().get(0).z();
        Vec3 side = inward.times(-1);
        List<CalloutText> words = new ArrayList<>(feature.words());
        List<ViewLine> lines = new ArrayList<>();
        List<LeaderTarget> targets = new ArrayList<>();
        for (Placement frame : feature.frames()) {
            Vec3 mouth = frame.origin();
            Vec2 centre = MachiningFeature.ToolAccess.seen(side, mouth);
            words.add(CalloutText.of("at [{}, {}, {}]", mouth.x(), mouth.y(), mouth.z()));
            lines.addAll(ViewLine.cross(centre, feature.mouthRadius(), Vec2.X));
            lines.addAll(feature.linesEndOn(centre));
            targets.addAll(LeaderTarget.round(centre, feature.mouthRadius()));
        }
        words.add(CalloutText.of(Stream.of(inward.x(), inward.y(), inward.z())
                .map(share -> Numbers.upTo(share, 4))
                .collect(Collectors.joining(", ", "along [", "]"))));
        Callout leader = Callout.Leader.of(subject, List.of(SizeEquation.of(name)), words, targets);
        Placement eye = MachiningFeature.ToolAccess.eye(side);
        PartView view = PartView.plain(new PartView.CaptionedView("Along " + name), eye, lines, List.of(leader));
        return new SheetContent(
                Lists.plus(sheet.sizes(), name),
                Lists.plus(sheet.views().stream().map(AuxiliaryView::unbroken).toList(), view),
                sheet.notes().contains(ORIGIN) ? sheet.notes() : Lists.plus(sheet.notes(), ORIGIN),
                sheet.tables());
    }

    /** A break in the principal view might take the feature with it. */
    private static PartView unbroken(PartView view) {
        return view.role() instanceof PartView.Principal ? view.withRole(new PartView.Principal(List.of())) : view;
    }
}
