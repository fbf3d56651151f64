package dev.millwright.engine;

import dev.millwright.drawing.FamilyDrawing;
import dev.millwright.drawing.PartDrawing;
import dev.millwright.drawing.SelfChecks;
import dev.millwright.measure.Check;
import dev.millwright.measure.Spelling;
import dev.millwright.measure.Status;
import dev.millwright.report.Findings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The tabulated sheet of the parts that name one family. Each keeps its own sheet as well. */
final class FamilyOrder {
    private final String title;
    private final List<SheetOrder> members;
    private final Once<PartDrawing> drawing = new Once<>(this::draw);

    private FamilyOrder(String title, List<SheetOrder> members) {
        this.title = title;
        this.members = members;
    }

    static List<FamilyOrder> of(List<PartCell> parts, List<SheetOrder> orders) {
        parts.stream()
                .filter(cell -> cell.part().existing())
                .forEach(cell -> cell.fields().forbid("on a part that gets no sheet", DesignKeys.FAMILY));
        Map<String, List<SheetOrder>> families = new LinkedHashMap<>();
        orders.forEach(order -> order.cell()
                .fields()
                .find(DesignKeys.FAMILY)
                .ifPresent(name -> families.computeIfAbsent(name, unused -> new ArrayList<>())
                        .add(order)));
        families.forEach((name, members) -> {
            SheetOrder last = members.get(members.size() - 1);
            if (members.size() == 1) {
                throw last.cell()
                        .fields()
                        .refusal(
                                DesignKeys.FAMILY,
                                "no other part is of the family '" + name + "'",
                                Spelling.remedy(
                                        name,
                                        families.keySet().stream()
                                                .filter(other -> !other.equals(name))
                                                .toList()));
            }
            if (members.stream().map(SheetOrder::style).distinct().count() > 1) {
                throw last.cell()
                        .fields()
                        .refusal(
                                DesignKeys.FAMILY,
                                "the parts of this family differ in 'drawing'",
                                "give them the same");
            }
        });
        return families.entrySet().stream()
                .map(family -> new FamilyOrder(family.getKey(), List.copyOf(family.getValue())))
                .toList();
    }

    private PartDrawing draw() {
        SheetOrder first = members.get(0);
        List<FamilyDrawing.Member> all =
                members.stream().map(SheetOrder::member).toList();
        return first.cell()
                .place()
                .run(() -> FamilyDrawing.of(
                        title, first.design(), all, first.cell().drawn(), first.style()));
    }

    PartDrawing drawing() {
        return drawing.get();
    }

    List<Check> checks() {
        return SelfChecks.of(title, drawing());
    }

    /** Whether no failed check concerns it or any of its parts. */
    boolean isCleared(Findings findings) {
        return members.stream().allMatch(member -> findings.clears(member.cell().part()))
                && checks().stream().noneMatch(check -> check.status() == Status.FAIL);
    }
}
