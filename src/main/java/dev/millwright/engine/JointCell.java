package dev.millwright.engine;

import dev.millwright.joint.Bolting;
import dev.millwright.joint.Contact;
import dev.millwright.joint.GearMesh;
import dev.millwright.joint.Insert;
import dev.millwright.joint.Joint;
import dev.millwright.joint.Mate;
import dev.millwright.joint.Riding;
import dev.millwright.joint.Wrap;
import dev.millwright.measure.Check;
import dev.millwright.reader.Branch;
import dev.millwright.reader.Cell;
import dev.millwright.reader.NodeEntry;
import dev.millwright.reader.NodeFields;
import dev.millwright.reader.Scope;
import dev.millwright.schema.Fields;
import dev.millwright.schema.ValueType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One joint of a design, other than a fit, with the lazy cells that evaluate it. */
final class JointCell {
    /** The forms of joint, each known by its first key. */
    static final List<Form> FORMS = List.of(
            new Form(GearMesh.class, GearMesh.GROUP, GearMesh::read),
            new Form(Contact.class, Contact.GROUP, Contact::read),
            new Form(Bolting.class, Bolting.GROUP, Bolting::read),
            new Form(Insert.class, Insert.GROUP, Insert::read),
            new Form(Wrap.class, Wrap.GROUP, Wrap::read),
            new Form(Riding.class, Riding.GROUP, Riding::read));

    private final Cell<NodeFields> keys;
    private final Cell<Joint> joint;

    /** The keys of a form of joint, and how they are read. */
    record Form(Class<? extends Joint> type, ValueType.Group group, Reading reading) {
        String word() {
            return group.keys().get(0).name();
        }
    }

    /** Reads a joint. */
    interface Reading {
        Joint read(String name, Fields keys, Mate.Catalogue catalogue);
    }

    JointCell(Scope scope, NodeEntry entry, Form form, Mate.Catalogue catalogue) {
        keys = scope.cell(entry.name(), entry.place(), () -> entry.fields(form.group()));
        joint = scope.cell(entry.name(), entry.place(), () -> form.reading().read(entry.name(), keys.get(), catalogue));
    }

    NodeFields keys() {
        return keys.get();
    }

    Joint joint() {
        return joint.get();
    }

    /** Those that need no placement. */
    List<Check> checks() {
        if (joint() instanceof Riding riding) {
            return List.of(riding.check());
        }
        return joint() instanceof GearMesh mesh ? mesh.checks() : List.of();
    }

    Branch branch() {
        return Branch.holding(() -> {
            Map<String, Branch> names = new LinkedHashMap<>();
            if (joint() instanceof GearMesh mesh) {
                mesh.values().forEach((name, value) -> names.put(name, Branch.of(() -> value)));
            }
            if (joint() instanceof Riding riding) {
                names.put(
                        "min_clearance",
                        Branch.ofLength(() -> riding.clearance().low()));
                names.put(
                        "max_clearance",
                        Branch.ofLength(() -> riding.clearance().high()));
            }
            return names;
        });
    }
}
