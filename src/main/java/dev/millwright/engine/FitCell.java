package dev.millwright.engine;

import dev.millwright.formula.Worksheet;
import dev.millwright.joint.Fit;
import dev.millwright.joint.FitKeys;
import dev.millwright.joint.Mate;
import dev.millwright.joint.Service;
import dev.millwright.measure.Check;
import dev.millwright.measure.Interval;
import dev.millwright.measure.Unchecked;
import dev.millwright.measure.Verdict;
import dev.millwright.reader.Branch;
import dev.millwright.reader.Cell;
import dev.millwright.reader.NodeEntry;
import dev.millwright.reader.NodeFields;
import dev.millwright.reader.Scope;
import dev.millwright.report.Findings;
import dev.millwright.schema.Derivation;
import dev.millwright.schema.Key;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One fit of a design, with the lazy cells that evaluate it. */
final class FitCell {
    private final NodeEntry entry;
    private final List<FitCell> all;

    private final Cell<NodeFields> keys;
    private final Cell<Fit> fit;
    private final Cell<Optional<Worksheet>> grip;
    private final Cell<Optional<Worksheet>> clearance;
    private final Derivation<Interval> closing = new Derivation<>(unused -> workedClosing());

    /** A fit among all those of its design. */
    FitCell(Scope scope, NodeEntry entry, Mate.Catalogue catalogue, List<FitCell> all) {
        this.entry = entry;
        this.all = all;

        keys = scope.cell(entry.name(), entry.place(), () -> entry.fields(Service.GROUP));
        fit = scope.cell(entry.name(), entry.place(), () -> Fit.read(entry.name(), keys.get(), catalogue));
        grip = scope.cell(entry.name(), entry.place(), () -> Service.grip(fit.get(), keys.get(), catalogue));
        clearance = scope.cell(entry.name(), entry.place(), () -> Service.clearance(fit.get(), keys.get(), pressed()));
    }

    /** The press fits that squeeze this one's hole or stretch its shaft. No others are read, which could make a false cycle. */
    private List<Service.Pressed> pressed() {
        return all.stream()
                .filter(other -> !other.equals(this))
                .filter(other -> other.address(FitKeys.SHAFT)
                                .part()
                                .equals(address(FitKeys.HOLE).part())
                        || other.address(FitKeys.HOLE)
                                .part()
                                .equals(address(FitKeys.SHAFT).part()))
                .flatMap(other -> other.grip.get().map(sheet -> new Service.Pressed(other.fit(), sheet)).stream())
                .toList();
    }

    Mate.Address address(Key<String> side) {
        return keys().at(side, () -> Mate.Address.of(keys().get(side)));
    }

    String name() {
        return entry.name();
    }

    Optional<Worksheet> grip() {
        return grip.get();
    }

    /** The least and the most that press fits take from its clearance. It depends on the size that it helps to find. */
    Interval closing() {
        return keys().settled(closing, new Interval(0, 0));
    }

    private Interval workedClosing() {
        return clearance.get().map(Service::closing).orElse(new Interval(0, 0));
    }

    NodeFields keys() {
        return keys.get();
    }

    Fit fit() {
        return fit.get();
    }

    private List<Worksheet> sheets() {
        return Stream.concat(grip.get().stream(), clearance.get().stream()).toList();
    }

    /** Those of its strength as a press fit. */
    List<Check> gripChecks(boolean advised) {
        return grip.get().stream()
                .flatMap(sheet -> entry.located(() -> sheet.verdicts(advised)).stream())
                .map(verdict -> verdict.on(entry.name(), fit().parts()))
                .toList();
    }

    List<Check> checks() {
        Stream<Verdict> atWork = clearance.get().stream().flatMap(sheet -> Service.verdicts(fit(), sheet).stream());
        return Stream.concat(
                        Stream.of(fit().check(workedClosing().high() > 0)),
                        atWork.map(verdict -> verdict.on(entry.name(), fit().parts())))
                .toList();
    }

    List<Unchecked> unchecked() {
        return grip.get().stream()
                .flatMap(sheet -> sheet.unchecked().stream())
                .map(words -> new Unchecked(name(), words))
                .toList();
    }

    List<Findings.Calculated> calculated() {
        return sheets().stream()
                .map(sheet -> new Findings.Calculated(entry.name(), sheet.working()))
                .toList();
    }

    Branch branch() {
        return Branch.holding(() -> {
            Map<String, Branch> names = new LinkedHashMap<>();
            fit().clearance().ifPresent(range -> {
                names.put("min_clearance", Branch.ofLength(range::low));
                names.put("max_clearance", Branch.ofLength(range::high));
            });
            for (String name : Service.names()) {
                Cell<Optional<Worksheet>> sheet = name.matches(".*_(assembled|working)_.*") ? clearance : grip;
                names.put(
                        name,
                        new Branch(
                                () -> sheet.get()
                                        .map(each -> each.results().get(name))
                                        .map(Branch.Value::of),
                                Map::of));
            }
            return names;
        });
    }
}
