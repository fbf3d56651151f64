package dev.millwright.engine;

import dev.millwright.body.Mounted;
import dev.millwright.calc.CalcKind;
import dev.millwright.calc.CalcKinds;
import dev.millwright.gearing.Pair;
import dev.millwright.joint.GearMesh;
import dev.millwright.measure.Check;
import dev.millwright.measure.Refusal;
import dev.millwright.part.Part;
import dev.millwright.reader.Cell;
import dev.millwright.reader.NodeEntry;
import dev.millwright.reader.NodeFields;
import dev.millwright.reader.Scope;
import dev.millwright.schema.ValueType;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One calculation of a design as the spreadsheet holds it. */
final class CalcCell {
    private static final ValueType.Group KIND_ALONE = ValueType.Group.of("calculation", CalcKind.KIND);

    private final NodeEntry entry;
    private final Cell<CalcKind> kind;
    private final Cell<NodeFields> fields;

    CalcCell(Scope scope, NodeEntry entry) {
        this.entry = entry;
        kind = scope.cell(entry.name() + ".kind", entry.place(), this::readKind);
        fields = scope.cell(
                entry.name(), entry.place(), () -> entry.fields(kind.get().keys()));
    }

    private CalcKind readKind() {
        NodeFields keys = entry.fields(KIND_ALONE);
        String word = keys.find(CalcKind.KIND)
                .orElseThrow(
                        () -> new Refusal("'kind' is missing", "add one of: " + String.join(", ", CalcKinds.names())));
        return keys.at(CalcKind.KIND, () -> CalcKinds.named(word));
    }

    NodeFields fields() {
        return fields.get();
    }

    /** The two toothings that it makes, if it makes any. */
    Optional<Pair> pair() {
        return kind.get().pair().map(pair -> pair.of(fields()));
    }

    /** The checks of its pair that no mesh and no part takes over. */
    List<Check> checks(List<Part> parts, List<GearMesh> meshes) {
        List<Check> checks = new ArrayList<>();
        pair().ifPresent(pair -> {
            Set<String> users = new LinkedHashSet<>();
            for (int member = 0; member < 2; member++) {
                boolean first = member == 0;
                List<String> own = parts.stream()
                        .filter(part -> part.body().toothings().stream().anyMatch(each -> isMember(each, first)))
                        .map(Part::name)
                        .toList();
                users.addAll(own);
                String subject = entry.name() + "." + kind.get().members().get(member);
                if (own.isEmpty()) {
                    (first ? pair.pinion() : pair.wheel())
                            .verdicts()
                            .forEach(verdict -> checks.add(verdict.on(subject, List.of())));
                }
            }
            if (meshes.stream().noneMatch(mesh -> mesh.runs(entry.name()))) {
                pair.meshing().verdicts().forEach(verdict -> checks.add(verdict.on(entry.name(), List.copyOf(users))));
            }
        });
        return checks;
    }

    private boolean isMember(Mounted mounted, boolean first) {
        return mounted.pair()
                .filter(pair -> pair.name().equals(entry.name())
                        && mounted.teeth().equals(first ? pair.pinion() : pair.wheel()))
                .isPresent();
    }
}
