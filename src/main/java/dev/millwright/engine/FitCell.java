package dev.millwright.engine;

import dev.millwright.bought.Ware;
import dev.millwright.formula.Worksheet;
import dev.millwright.joint.Arrangement;
import dev.millwright.joint.Fit;
import dev.millwright.joint.FitKeys;
import dev.millwright.joint.Mate;
import dev.millwright.joint.Service;
import dev.millwright.measure.Check;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Vec3;
import dev.millwright.measure.Verdict;
import dev.millwright.part.Mounting;
import dev.millwright.reader.Branch;
import dev.millwright.reader.Cell;
import dev.millwright.reader.NodeEntry;
import dev.millwright.reader.NodeFields;
import dev.millwright.reader.Scope;
import dev.millwright.report.Findings;
import dev.millwright.schema.Key;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One fit of a design as the spreadsheet holds it. */
final class FitCell implements Mounting {
    private final NodeEntry entry;
    private final List<FitCell> all;
    private final Supplier<Arrangement> arrangement;
    private final Cell<NodeFields> keys;
    private final Cell<Fit> fit;
    private final Cell<Optional<Worksheet>> grip;
    private final Cell<Optional<Worksheet>> clearance;

    /** A fit among all those of its design. */
    FitCell(
            Scope scope,
            NodeEntry entry,
            Mate.Catalogue catalogue,
            List<FitCell> all,
            Supplier<Arrangement> arrangement) {
        this.entry = entry;
        this.all = all;
        this.arrangement = arrangement;
        keys = scope.cell(entry.name(), entry.place(), () -> entry.fields(Service.GROUP));
        fit = scope.cell(entry.name(), entry.place(), () -> Fit.read(entry.name(), keys.get(), catalogue));
        grip = scope.cell(entry.name(), entry.place(), () -> Service.grip(fit.get(), keys.get()));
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

    @Override
    public String shaft() {
        return address(FitKeys.SHAFT).part();
    }

    @Override
    public Carried carried() {
        Fit own = fit();
        Placement seating = seating();
        Placement frame = seating.place(own.hole().seat().frames().get(0).inverse());
        double z =
                seating.point(new Vec3(0, 0, own.hole().step().span().middle())).z();
        return new Carried(
                own.hole().part(),
                own.shaft().step().name(),
                z,
                frame,
                own.runs() && own.hole().part().ware(Ware.Seal.class).isEmpty());
    }

    /**
     * A fit that gives no place is centred on its step, unless it shares that step: other joints then say where it
     * sits. Only such a fit reads the placement, since that reads every part and could make a false cycle.
     */
    private Placement seating() {
        Fit own = fit();
        boolean shared = all.stream()
                .anyMatch(other ->
                        !other.equals(this) && other.address(FitKeys.SHAFT).equals(address(FitKeys.SHAFT)));
        if (own.positive() || !shared) {
            return own.seating();
        }
        Arrangement placed = arrangement.get();
        return placed.fitted().stream()
                .filter(each -> each.fit().name().equals(own.name()))
                .findFirst()
                .map(each -> placed.seat(each, false).inverse().place(placed.seat(each, true)))
                .orElseThrow();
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
        return Stream.concat(Stream.of(fit().check()), atWork.map(verdict -> verdict.on(entry.name(), fit().parts())))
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
