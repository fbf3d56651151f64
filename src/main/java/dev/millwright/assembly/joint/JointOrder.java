package dev.millwright.assembly.joint;

import dev.millwright.base.check.BuiltInCheck;
import dev.millwright.base.check.Check;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.model.bought.BoughtItem;
import dev.millwright.model.part.Part;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The order in which joints of one kind are made. It follows from what they say and from their parts, and never from their own place in the file.
 *
 * @param promoted the joints that go before all others of their kind
 */
record JointOrder(List<Part> parts, List<String> promoted) {
    JointOrder promoting(Set<String> joints) {
        Stream<String> first = Stream.concat(joints.stream().sorted(), promoted.stream());
        return new JointOrder(parts, first.distinct().toList());
    }

    <T> List<T> sorted(List<T> makings, Function<T, Joint> joint) {
        List<String> names = parts.stream().map(Part::name).toList();
        Function<Joint, IntStream> numbers = each -> each.parts().stream().mapToInt(names::indexOf);
        Comparator<Joint> order = Comparator.<Joint>comparingInt(
                        each -> promoted.contains(each.name()) ? promoted.indexOf(each.name()) : promoted.size())
                .thenComparingDouble(JointOrder::vagueness)
                .thenComparingInt(each -> numbers.apply(each).max().orElse(0))
                .thenComparingInt(each -> numbers.apply(each).min().orElse(0))
                .thenComparing(Joint::name);
        return makings.stream().sorted(Comparator.comparing(joint, order)).toList();
    }

    /** How much a joint leaves open. A lip may run anywhere on its step. */
    private static double vagueness(Joint joint) {
        if (joint instanceof Fit fit) {
            double spin = fit.indexed() ? 0 : MeshPlacing.AGREED;
            boolean lip = fit.hole().part().is(BoughtItem.Seal.class);
            return fit.located() ? spin : lip ? Double.MAX_VALUE : Numbers.round(fit.axialPlay(), 2) + spin;
        }
        if (joint instanceof GearMesh mesh) {
            return mesh.angle().isPresent() ? 0 : 1;
        }
        return joint instanceof FaceContact contact && !contact.located() ? 1 : 0;
    }

    /** A warning for each part whose instances several fits take in turn, where other joints then tell those instances apart. */
    static List<Check> pairings(List<Joint> joints) {
        Map<String, Map<String, List<InstanceUse>>> uses = new TreeMap<>();
        for (Joint joint : joints) {
            for (InstanceUse use : uses(joint)) {
                // A joint that uses every instance does not change which instance comes next.
                if (use.ref().part().quantity() > 1
                        && (use.ref().copy().isPresent()
                                || joint.repeat() % use.ref().part().quantity() != 0)) {
                    uses.computeIfAbsent(use.ref().part().name(), unused -> new TreeMap<>())
                            .computeIfAbsent(use.ref().feature() + use.role(), unused -> new ArrayList<>())
                            .add(use);
                }
            }
        }
        List<Check> checks = new ArrayList<>();
        uses.forEach((part, features) -> {
            List<List<InstanceUse>> telling = features.values().stream()
                    .filter(each -> each.size() > 1 || each.get(0).ref().copy().isPresent())
                    .toList();
            List<String> inTurn = telling.stream()
                    .flatMap(List::stream)
                    .filter(use -> use.ref().copy().isEmpty())
                    .map(InstanceUse::joint)
                    .distinct()
                    .sorted()
                    .toList();
            if (telling.size() > 1 && !inTurn.isEmpty()) {
                checks.add(BuiltInCheck.AMBIGUOUS
                        .warn("only their order in the file says which '" + part + "' the joints "
                                + String.join(", ", inTurn) + " mean; number them, as in " + part + ".1")
                        .on(part));
            }
        });
        return checks;
    }

    /** One side of a joint. Those with the same feature and role take a part's instances in turn. */
    private record InstanceUse(String joint, PartRef ref, String role) {}

    private static List<InstanceUse> uses(Joint joint) {
        if (joint instanceof Fit fit) {
            return Stream.of(fit.hole(), fit.shaft())
                    .map(mate -> new InstanceUse(fit.name(), mate.ref(), ""))
                    .toList();
        }
        if (joint instanceof FaceContact contact) {
            return List.of(new InstanceUse(contact.name(), contact.placed(), " placed"));
        }
        if (joint instanceof Bolting bolting) {
            return List.of(new InstanceUse(bolting.name(), bolting.head(), " under heads"));
        }
        if (joint instanceof GearMesh mesh) {
            return Stream.of(mesh.first(), mesh.second())
                    .map(side -> new InstanceUse(mesh.name(), side.ref(), " in mesh"))
                    .toList();
        }
        return List.of();
    }
}
