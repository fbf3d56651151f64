package dev.millwright.engine;

import dev.millwright.joint.Fit;
import dev.millwright.joint.FitKeys;
import dev.millwright.joint.GearMesh;
import dev.millwright.joint.Mate;
import dev.millwright.joint.Stack;
import dev.millwright.measure.Quantity;
import dev.millwright.measure.Refusal;
import dev.millwright.measure.Size;
import dev.millwright.measure.Spelling;
import dev.millwright.part.Part;
import dev.millwright.reader.Branch;
import dev.millwright.reader.Cell;
import dev.millwright.reader.Faults;
import dev.millwright.reader.Node;
import dev.millwright.reader.NodeEntry;
import dev.millwright.reader.NodeFields;
import dev.millwright.reader.Overrides;
import dev.millwright.reader.Place;
import dev.millwright.reader.Scope;
import dev.millwright.schema.Entry;
import dev.millwright.schema.Fields;
import dev.millwright.schema.Key;
import dev.millwright.standards.GeneralTolerance;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** A design with every value worked out. Making one fails with all of the file's faults at once. */
final class Evaluation implements Mate.Catalogue {
    private final Scope scope = new Scope(this::autoSize);
    private final NodeFields design;
    private final Map<String, PartCell> parts = new LinkedHashMap<>();
    private final List<Cell<NodeFields>> jointKeys = new ArrayList<>();
    private final List<Cell<Fit>> fits = new ArrayList<>();
    private final List<CalcCell> calculations = new ArrayList<>();
    private final List<Cell<GearMesh>> meshes = new ArrayList<>();
    private final List<Cell<Stack>> stacks = new ArrayList<>();
    private final List<Runnable> validations = new ArrayList<>();

    Evaluation(Source source) {
        design = scope.root(source.root(), DesignKeys.GROUP);
        Faults.gather(List.of(
                () -> define(DesignKeys.PARAMS, scope::defineParam),
                () -> define(DesignKeys.CALCS, this::defineCalculation),
                () -> define(DesignKeys.PARTS, this::definePart),
                () -> define(DesignKeys.JOINTS, this::defineJoint),
                () -> define(DesignKeys.STACKS, this::defineStack),
                () -> refuseReserved(DesignKeys.PRINT, "print allowances"),
                design::validate,
                () -> Faults.gather(validations),
                scope::validateParams,
                () -> Faults.gather(Overrides.variants(source.root()).stream()
                        .<Runnable>map(variant -> () -> source.variant(variant))
                        .toList())));
    }

    private void define(Key<Map<String, Entry>> section, Consumer<NodeEntry> definition) {
        NodeEntry entries = design.entry(section);
        List<Runnable> steps = new ArrayList<>(List.of(entries::requireNames));
        entries.named().values().forEach(entry -> steps.add(() -> definition.accept(entry)));
        Faults.gather(steps);
    }

    private void refuseReserved(Key<Map<String, Entry>> section, String what) {
        if (!design.entry(section).named().isEmpty()) {
            throw design.refusal(section, "this release has no " + what, "remove the '" + section.name() + "' section");
        }
    }

    private void defineCalculation(NodeEntry entry) {
        CalcCell cell = new CalcCell(scope, entry);
        calculations.add(cell);
        validations.add(() -> cell.fields().validate());
        validations.add(cell::pair);
        scope.defineCalculation(entry, cell::fields);
    }

    private void defineMesh(NodeEntry entry) {
        Cell<NodeFields> keys = scope.cell(entry.name(), entry.place(), () -> entry.fields(GearMesh.GROUP));
        Cell<GearMesh> mesh =
                scope.cell(entry.name(), entry.place(), () -> GearMesh.read(entry.name(), keys.get(), this));
        meshes.add(mesh);
        validations.add(() -> keys.get().validate());
        validations.add(mesh::get);
        scope.define(entry, Branch.holding(() -> {
            Map<String, Branch> names = new LinkedHashMap<>();
            mesh.get().values().forEach((name, value) -> names.put(name, Branch.of(() -> value)));
            return names;
        }));
    }

    private void definePart(NodeEntry entry) {
        PartCell cell = new PartCell(scope, entry);
        parts.put(entry.name(), cell);
        validations.add(() -> cell.fields().validate());
        validations.add(cell::part);
        scope.define(entry, cell.branch());
    }

    private void defineJoint(NodeEntry entry) {
        if (entry.node() instanceof Node.Mapping given
                && given.find(GearMesh.MESH.name()).isPresent()) {
            defineMesh(entry);
            return;
        }
        Cell<NodeFields> keys = scope.cell(entry.name(), entry.place(), () -> entry.fields(FitKeys.GROUP));
        Cell<Fit> fit = scope.cell(entry.name(), entry.place(), () -> Fit.read(entry.name(), keys.get(), this));
        jointKeys.add(keys);
        fits.add(fit);
        validations.add(() -> keys.get().validate());
        validations.add(fit::get);
        scope.define(entry, Branch.holding(() -> {
            Map<String, Branch> names = new LinkedHashMap<>();
            fit.get().clearance().ifPresent(clearance -> {
                names.put("min_clearance", Branch.ofLength(clearance::low));
                names.put("max_clearance", Branch.ofLength(clearance::high));
            });
            return names;
        }));
    }

    private void defineStack(NodeEntry entry) {
        Cell<NodeFields> keys = scope.cell(entry.name(), entry.place(), () -> entry.fields(Stack.GROUP));
        Function<Optional<String>, GeneralTolerance> general =
                part -> part.map(this::tolerance).orElseGet(() -> DesignKeys.tolerance(List.of(design)));
        Cell<Stack> stack = scope.cell(
                entry.name(), entry.place(), () -> Stack.read(entry.name(), keys.get(), parts.keySet(), general));
        stacks.add(stack);
        validations.add(() -> keys.get().validate());
        validations.add(() -> stack.get().members().forEach(member -> requireOnSheet(member, entry.place())));
        Map<String, Branch> names = new LinkedHashMap<>();
        names.put("min", Branch.ofLength(() -> stack.get().worstCase().low()));
        names.put("max", Branch.ofLength(() -> stack.get().worstCase().high()));
        names.put("rss_min", Branch.ofLength(() -> stack.get().rss().low()));
        names.put("rss_max", Branch.ofLength(() -> stack.get().rss().high()));
        scope.define(entry, Branch.holding(() -> names));
    }

    /** A size that the sheet gives otherwise, or with a tolerance of its own, would make the stack untrue. */
    private void requireOnSheet(Stack.Member member, Place place) {
        member.part().filter(name -> !member.size().isToleranced()).ifPresent(name -> {
            if (!part(name).body().states(member.name().substring(name.length() + 1))) {
                throw place.fault(
                        "the sheet does not give '" + member.name() + "' as it stands",
                        "give it a tolerance of its own, or name other lengths");
            }
        });
    }

    /** The limits that give the range of the first joint that has one and names this diameter. */
    private Optional<Size> autoSize(String name) {
        for (Cell<NodeFields> cell : jointKeys) {
            NodeFields keys = cell.get();
            for (boolean hole : List.of(true, false)) {
                Mate.Address own = address(keys, hole ? FitKeys.HOLE : FitKeys.SHAFT);
                if (diameterName(own).equals(name) && FitKeys.range(keys).isPresent()) {
                    Mate.Address other = address(keys, hole ? FitKeys.SHAFT : FitKeys.HOLE);
                    Size mating = scope.value(diameterName(other)).size();
                    return Optional.of(
                            FitKeys.sized(hole, FitKeys.range(keys).orElseThrow(), mating, tolerance(other.part())));
                }
            }
        }
        return Optional.empty();
    }

    private static Mate.Address address(Fields joint, Key<String> side) {
        return joint.at(side, () -> Mate.Address.of(joint.get(side)));
    }

    private static String diameterName(Mate.Address address) {
        return address.part() + "." + address.rest() + ".diameter";
    }

    private PartCell cell(String name) {
        return Optional.ofNullable(parts.get(name))
                .orElseThrow(() -> new Refusal("'" + name + "' is not a part", Spelling.remedy(name, parts.keySet())));
    }

    @Override
    public Part part(String name) {
        return cell(name).part();
    }

    @Override
    public GeneralTolerance tolerance(String part) {
        return DesignKeys.tolerance(List.of(cell(part).fields(), design));
    }

    NodeFields design() {
        return design;
    }

    List<PartCell> parts() {
        return List.copyOf(parts.values());
    }

    List<Fit> fits() {
        return fits.stream().map(Cell::get).toList();
    }

    List<CalcCell> calculations() {
        return List.copyOf(calculations);
    }

    List<GearMesh> meshes() {
        return meshes.stream().map(Cell::get).toList();
    }

    List<Stack> stacks() {
        return stacks.stream().map(Cell::get).toList();
    }

    Map<String, Quantity> values() {
        return scope.values();
    }
}
