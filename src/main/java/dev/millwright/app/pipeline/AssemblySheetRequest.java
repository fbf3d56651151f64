package dev.millwright.app.pipeline;

import dev.millwright.app.engine.DesignKeys;
import dev.millwright.app.engine.EvaluatedDesign;
import dev.millwright.assembly.joint.Arrangement;
import dev.millwright.assembly.joint.Connection;
import dev.millwright.base.schema.Fields;
import dev.millwright.drawing.sheet.DrawnAssembly;
import dev.millwright.drawing.sheet.SheetStyle;
import dev.millwright.drawing.sheet.SheetText;
import dev.millwright.model.part.Part;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** Everything needed to draw one assembly's sheets. */
record AssemblySheetRequest(String name, DrawnAssembly machine, SheetText words, SheetStyle style) {
    /** One for each group of joined parts, the largest first, and then one for each sub-assembly. */
    static List<AssemblySheetRequest> of(EvaluatedDesign evaluation, String design, Function<Part, String> numbers) {
        Arrangement arrangement = evaluation.arrangement();
        Map<String, DrawnAssembly.PartsListItem> items = new HashMap<>();
        evaluation
                .parts()
                .forEach(cell -> items.put(
                        cell.part().name(),
                        new DrawnAssembly.PartsListItem(
                                items.size() + 1, numbers.apply(cell.part()), cell::drawn, cell::solid)));
        Map<String, List<Integer>> groups = new LinkedHashMap<>();
        List<List<Integer>> joined = arrangement.groups().stream()
                .sorted(Comparator.comparingInt(group -> -group.size()))
                .toList();
        for (List<Integer> group : joined) {
            String first = arrangement.instances().get(group.get(0)).name();
            groups.put(groups.isEmpty() ? design : design + ": " + first, group);
        }
        IntFunction<Optional<String>> within =
                index -> arrangement.instances().get(index).part().assembly();
        for (int index = 0; index < arrangement.instances().size(); index++) {
            // Of a sub-assembly that is used several times, the first stands for all.
            Optional<String> own = within.apply(index);
            Predicate<Connection> inside =
                    connection -> within.apply(connection.one()).equals(own)
                            && within.apply(connection.other()).equals(own);
            Set<Integer> members =
                    own.isEmpty() ? Set.of() : Connection.reached(arrangement.connections(), index, inside);
            own.filter(unused -> members.size() > 1).ifPresent(name -> groups.putIfAbsent(name, List.copyOf(members)));
        }
        Fields keys = evaluation.design();
        Optional<String> number = keys.find(DesignKeys.TITLE_BLOCK).flatMap(block -> block.find(DesignKeys.NUMBER));
        List<AssemblySheetRequest> orders = new ArrayList<>();
        groups.forEach((title, group) -> {
            String own = number.map(stem -> orders.isEmpty() ? stem : stem + "-A" + orders.size())
                    .orElse("");
            List<String> notes = orders.isEmpty() ? keys.list(DesignKeys.NOTES) : List.of();
            SheetText.Issuer issuer = DesignKeys.issuer(keys);
            SheetText words = new SheetText(
                    title, design, own, "See the parts list", "", "", 1, issuer, notes, "Assembly drawing of");
            DrawnAssembly machine = new DrawnAssembly(arrangement, group, items, DesignKeys.up(keys));
            orders.add(new AssemblySheetRequest(
                    orders.isEmpty() ? "assembly" : title, machine, words, DesignKeys.assemblyStyle(keys)));
        });
        return orders;
    }
}
