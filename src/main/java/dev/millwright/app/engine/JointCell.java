package dev.millwright.app.engine;

import dev.millwright.assembly.joint.Bolting;
import dev.millwright.assembly.joint.FaceContact;
import dev.millwright.assembly.joint.FitSide;
import dev.millwright.assembly.joint.GearMesh;
import dev.millwright.assembly.joint.InsertJoint;
import dev.millwright.assembly.joint.Joint;
import dev.millwright.assembly.joint.SlotJoint;
import dev.millwright.assembly.joint.WrapJoint;
import dev.millwright.base.check.Check;
import dev.millwright.base.schema.Fields;
import dev.millwright.base.schema.ValueType;
import dev.millwright.input.evaluation.LazyCell;
import dev.millwright.input.evaluation.NameTree;
import dev.millwright.input.evaluation.NodeEntry;
import dev.millwright.input.evaluation.NodeFields;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One joint of a design, other than a fit, with the lazy cells that evaluate it. */
final class JointCell {
    /** The forms of joint, each known by its first key. */
    static final List<JointKind> FORMS = List.of(
            new JointKind(GearMesh.class, GearMesh.GROUP, GearMesh::read),
            new JointKind(FaceContact.class, FaceContact.GROUP, FaceContact::read),
            new JointKind(Bolting.class, Bolting.GROUP, Bolting::read),
            new JointKind(InsertJoint.class, InsertJoint.GROUP, InsertJoint::read),
            new JointKind(WrapJoint.class, WrapJoint.GROUP, WrapJoint::read),
            new JointKind(SlotJoint.class, SlotJoint.GROUP, SlotJoint::read));

    private final LazyCell<NodeFields> keys;
    private final LazyCell<Joint> joint;

    /** The keys of a form of joint, and how they are read. */
    record JointKind(Class<? extends Joint> type, ValueType.KeyGroup group, JointFactory reading) {
        String word() {
            return group.keys().get(0).name();
        }
    }

    /** Reads a joint. */
    interface JointFactory {
        Joint read(String name, Fields keys, FitSide.PartLookup parts);
    }

    JointCell(NodeEntry entry, JointKind form, FitSide.PartLookup parts) {
        keys = entry.cell(() -> entry.fields(form.group()));
        joint = entry.cell(() -> form.reading().read(entry.name(), keys.get(), parts));
    }

    NodeFields keys() {
        return keys.get();
    }

    Joint joint() {
        return joint.get();
    }

    /** Those that need no placement. */
    List<Check> checks() {
        if (joint() instanceof SlotJoint riding) {
            return List.of(riding.check());
        }
        return joint() instanceof GearMesh mesh ? mesh.checks() : List.of();
    }

    NameTree nameTree() {
        return NameTree.holding(() -> {
            Map<String, NameTree> names = new LinkedHashMap<>();
            if (joint() instanceof GearMesh mesh) {
                mesh.values().forEach((name, value) -> names.put(name, NameTree.of(() -> value)));
            }
            if (joint() instanceof SlotJoint riding) {
                names.put(
                        "min_clearance",
                        NameTree.ofLength(() -> riding.clearance().low()));
                names.put(
                        "max_clearance",
                        NameTree.ofLength(() -> riding.clearance().high()));
            }
            return names;
        });
    }
}
