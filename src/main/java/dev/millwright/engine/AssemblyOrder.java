package dev.millwright.engine;

import dev.millwright.drawing.Machine;
import dev.millwright.drawing.SheetStyle;
import dev.millwright.drawing.SheetWords;
import dev.millwright.joint.Arrangement;
import dev.millwright.joint.Tie;
import dev.millwright.part.Part;
import dev.millwright.schema.Fields;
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

/** Everything needed to draw one assembly's sheets. */
record AssemblyOrder(String name, Machine machine, SheetWords words, SheetStyle style) {
    /** One for each group of joined parts, the largest first, and then one for each sub-assembly. */
    static List<AssemblyOrder> of(Evaluation evaluation, String design, Function<Part, String> numbers) {
        Arrangement arrangement = evaluation.arrangement();
        Map<String, Machine.Item> items = new HashMap<>();
        evaluation
                .parts()
                .forEach(cell -> items.put(
                        cell.part().name(),
                        new Machine.Item(items.size() + 1, numbers.apply(cell.part()), cell::drawn, cell::solid)));
        Map<String, List<Integer>> groups = new LinkedHashMap<>();
        List<List<Integer>> joined = arrangement.groups().stream()
                .sorted(Comparator.comparingInt(group -> -group.size()))
                .toList();
        joined.forEach(group -> groups.put(
                groups.isEmpty()
                        ? design
                        : design + ": "
                                + arrangement.instances().get(group.get(0)).name(),
                group));
        IntFunction<Optional<String>> within =
                index -> arrangement.instances().get(index).part().assembly();
        for (int index = 0; index < arrangement.instances().size(); index++) {
            // Of a sub-assembly that is used several times, the first stands for all.
            Optional<String> own = within.apply(index);
            Set<Integer> members = own.isEmpty()
                    ? Set.of()
                    : Tie.reached(
                            arrangement.ties(),
                            index,
                            tie -> within.apply(tie.one()).equals(own)
                                    && within.apply(tie.other()).equals(own));
            own.filter(unused -> members.size() > 1).ifPresent(name -> groups.putIfAbsent(name, List.copyOf(members)));
        }
        Fields keys = evaluation.design();
        Optional<String> number = keys.find(DesignKeys.TITLE_BLOCK).flatMap(block -> block.find(DesignKeys.NUMBER));
        List<AssemblyOrder> orders = new ArrayList<>();
        groups.forEach((title, group) -> {
            String own = number.map(stem -> orders.isEmpty() ? stem : stem + "-A" + orders.size())
                    .orElse("");
            SheetWords words = new SheetWords(
                    title,
                    design,
                    own,
                    "See the parts list",
                    "",
                    "",
                    1,
                    DesignKeys.issuer(keys),
                    orders.isEmpty() ? keys.list(DesignKeys.NOTES) : List.of(),
                    "Assembly drawing of");
            orders.add(new AssemblyOrder(
                    orders.isEmpty() ? "assembly" : title,
                    new Machine(arrangement, group, items, DesignKeys.up(keys)),
                    words,
                    DesignKeys.assemblyStyle(keys)));
        });
        return orders;
    }
}
