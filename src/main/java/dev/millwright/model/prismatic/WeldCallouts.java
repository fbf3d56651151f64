package dev.millwright.model.prismatic;

import dev.millwright.base.geometry.Vec2;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.base.schema.ValueType;
import dev.millwright.model.callout.Callout;
import dev.millwright.model.callout.CalloutSubject;
import dev.millwright.model.callout.CalloutText;
import dev.millwright.model.callout.LeaderTarget;
import dev.millwright.model.callout.SheetTable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What a frame's sheet says of its members: a cut list, their item numbers, and the welds. */
record WeldCallouts(Weldment.WeldingSpec order, BlockSheet sheet) {
    private static final List<Side> USUAL_VIEWS = Side.ALL.subList(0, 3);

    /** So many joints carry a symbol; a note covers the rest. */
    private static final int MOST_SYMBOLS = 3;

    SheetTable describe() {
        Map<CalloutText, List<Weldment.Member>> alike = new LinkedHashMap<>();
        for (Weldment.Member member : order.members()) {
            CalloutText cut = CalloutText.of(member.stock() + " ")
                    .then(member.size())
                    .then(CalloutText.of(
                            member.coped() ? ", {} long, coped to fit" : ", {} long",
                            member.outer().levels().length()));
            alike.computeIfAbsent(cut, unused -> new ArrayList<>()).add(member);
            sheet.locate(member.outer());
        }
        List<SheetTable.SheetRow> rows = new ArrayList<>();
        alike.forEach((cut, members) -> {
            int item = rows.size() + 1;
            rows.add(new SheetTable.SheetRow("Item " + item, members.size() + " off", new SheetTable.TextCell(cut)));
            Set<String> marked = new HashSet<>();
            members.stream()
                    .filter(member -> marked.add(member.outer().name()))
                    .forEach(member -> balloon(item, member));
        });
        welds();
        return new SheetTable(
                order.members().stream().anyMatch(Weldment.Member::coped)
                        ? "Cut list; ends square unless coped"
                        : "Cut list; all ends are square",
                rows,
                sheet.own("the members"));
    }

    /** On the first view that shows a side of the member. */
    private void balloon(int item, Weldment.Member member) {
        Extrusion piece = member.outer();
        ExtrusionStack own = member.stack();
        for (Side side :
                Side.ALL.stream().filter(each -> each.axis() != piece.axis()).toList()) {
            BlockView view = sheet.view(side);
            Vec3 middle = Axis.each(axis -> piece.extent(axis).middle());
            List<LeaderTarget> targets = DoubleStream.of(0.4, 0.6, 0.2, 0.8)
                    .mapToObj(
                            fraction -> piece.axis().with(middle, piece.levels().at(fraction)))
                    .filter(point -> own.entered(side, side.axis().across(point))
                            .filter(metal -> sheet.block().stack.shows(point, metal, side))
                            .isPresent())
                    .map(point -> LeaderTarget.at(view.at(point), Vec2.ZERO))
                    .toList();
            if (!targets.isEmpty()) {
                view.callouts.add(
                        new Callout.Balloon(CalloutSubject.of("the balloon of '" + piece.name() + "'"), item, targets));
                return;
            }
        }
    }

    private void welds() {
        List<Weldment.Member> members = order.members();
        int shown = 0;
        for (int i = 0; i < members.size(); i++) {
            for (Weldment.Member other : members.subList(0, i)) {
                shown += shown < MOST_SYMBOLS && symbol(members.get(i), other) ? 1 : 0;
            }
        }
        if (members.size() > 1) {
            sheet.note(CalloutText.of(
                    "Weld every joint all round, with fillets a{}; where faces are flush, butt weld through the wall",
                    order.throat()));
        }
    }

    /** Marks the joint where two members' boxes meet in a face, if they do and a view shows it. */
    private boolean symbol(Weldment.Member one, Weldment.Member other) {
        List<Axis> flush = Stream.of(Axis.values())
                .filter(axis -> one.shared(other, axis).length() < ValueType.SHORTEST)
                .toList();
        if (flush.size() != 1 || one.shared(other, flush.get(0)).length() < -ValueType.SHORTEST) {
            return false;
        }
        Vec3 middle = Axis.each(axis -> one.shared(other, axis).middle());
        for (Side side :
                USUAL_VIEWS.stream().filter(each -> each.axis() != flush.get(0)).toList()) {
            BlockView view = sheet.view(side);
            Axis across = view.across(flush.get(0));
            List<LeaderTarget> targets = new ArrayList<>();
            for (Side edge : List.of(new Side(across, 1), new Side(across, -1))) {
                Vec3 corner = across.with(middle, edge.end(one.shared(other, across)));
                for (double sense : List.of(1.0, -1.0)) {
                    Vec3 out = edge.outward().along(flush.get(0).unit(), sense).unit();
                    Vec3 opposite =
                            edge.outward().along(flush.get(0).unit(), -sense).unit();
                    if (sheet.block().stack.isOpen(corner.along(out, 0.1), side)
                            && sheet.block().stack.contains(corner.along(opposite, 0.1))) {
                        targets.add(LeaderTarget.at(view.at(corner), view.way(out)));
                    }
                }
            }
            if (!targets.isEmpty()) {
                return view.callouts.add(new Callout.WeldSymbol(
                        CalloutSubject.of("the weld of '" + one.outer().name() + "'"), order.throat(), targets));
            }
        }
        return false;
    }
}
