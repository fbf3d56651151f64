package dev.millwright.engine;

import dev.millwright.assembly.Bulk;
import dev.millwright.body.Body;
import dev.millwright.measure.Dimension;
import dev.millwright.measure.Limit;
import dev.millwright.measure.Quantity;
import dev.millwright.measure.Refusal;
import dev.millwright.part.Kind;
import dev.millwright.part.Kinds;
import dev.millwright.part.Part;
import dev.millwright.part.PartKeys;
import dev.millwright.reader.Branch;
import dev.millwright.reader.Cell;
import dev.millwright.reader.FieldNames;
import dev.millwright.reader.Node;
import dev.millwright.reader.NodeEntry;
import dev.millwright.reader.NodeFields;
import dev.millwright.reader.Place;
import dev.millwright.reader.Scope;
import dev.millwright.schema.ValueType;
import dev.millwright.shape.Workpiece;
import dev.millwright.solid.Solid;
import dev.millwright.solid.Solids;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One part of a design, with the lazy cells that evaluate it, and its solid. */
final class PartCell {
    private static final ValueType.Group KIND_ALONE = ValueType.Group.of("part", PartKeys.KIND);

    private final NodeEntry entry;
    private final Memory memory;
    private final TriangleCount triangles;
    private final Cell<Kind> kind;
    private final Cell<NodeFields> fields;
    private final Cell<Part> part;
    private Optional<Meshed> meshed = Optional.empty();
    private final Once<Solid> drawn = new Once<>(this::meshBlank);
    private final Once<Bulk> bulk = new Once<>(() -> new Bulk(part().body(), drawn()));

    /** A solid with the body that it is of, which changes while an {@code auto} is being sized. */
    private record Meshed(Body body, Solid solid) {}

    PartCell(Scope scope, NodeEntry entry, Memory memory, TriangleCount triangles) {
        this.triangles = triangles;
        this.memory = memory;
        this.entry = entry;
        kind = scope.cell(entry.name() + ".kind", entry.place(), this::readKind);
        fields = scope.cell(entry.name(), entry.place(), this::readFields);
        part = scope.cell(entry.name(), entry.place(), () -> kind.get().read(entry.name(), fields.get()));
    }

    /** A group, or a list within a list, which is a corner or a place. */
    private static boolean isFeature(Node item) {
        return !(item instanceof Node.Text);
    }

    private NodeFields readFields() {
        long features = entry.node()
                .all()
                .flatMap(node -> node instanceof Node.Items list ? list.items().stream() : Stream.empty())
                .filter(PartCell::isFeature)
                .count();
        Limit.FEATURES.require(features);
        return entry.fields(DesignKeys.of(kind.get()));
    }

    private Kind readKind() {
        NodeFields keys = entry.fields(KIND_ALONE);
        String word = keys.find(PartKeys.KIND)
                .orElseThrow(() -> new Refusal(
                        "'kind' is missing",
                        "add one of: " + Kinds.all().stream().map(Kind::name).collect(Collectors.joining(", "))));
        return keys.at(PartKeys.KIND, () -> Kinds.named(word));
    }

    Place place() {
        return entry.place();
    }

    Memory memory() {
        return memory;
    }

    NodeFields fields() {
        return fields.get();
    }

    Part part() {
        return part.get();
    }

    /** The solid that values and sheets come from, whatever accuracy is asked of the STL. */
    synchronized Solid solid() {
        Body body = part().body();
        if (meshed.filter(known -> known.body().equals(body)).isEmpty()) {
            Solid solid = triangles.counted(entry.name(), () -> remembered(place().run(body::workpiece)));
            meshed = Optional.of(new Meshed(body, solid));
        }
        return meshed.orElseThrow().solid();
    }

    /** Whether its sizes follow from the calculation of this name. */
    boolean restsOn(String name) {
        return part.restsOn(name);
    }

    Solid solid(double chord) {
        return chord == Solids.USUAL_CHORD ? solid() : mesh(chord);
    }

    /** The solid that its views show, once every size is settled. */
    Solid drawn() {
        return drawn.get();
    }

    Bulk bulk() {
        return bulk.get();
    }

    private Solid meshBlank() {
        return part().body().blank().map(this::remembered).orElseGet(this::solid);
    }

    private Solid remembered(Workpiece workpiece) {
        return place().run(
                        () -> memory.solid(part().body(), workpiece, () -> Solids.of(workpiece, Solids.USUAL_CHORD)));
    }

    private Solid mesh(double chord) {
        return place().run(() -> Solids.of(part().body().workpiece(), chord));
    }

    double mass() {
        return part().mass(solid().volume());
    }

    Branch branch() {
        return Branch.holding(() -> {
            Map<String, Branch> names = FieldNames.of(fields());
            names.put("volume", Branch.of(() -> Quantity.of(solid().volume(), Dimension.VOLUME)));
            names.put("mass", Branch.of(() -> Quantity.of(mass(), Dimension.MASS)));
            return names;
        });
    }
}
