package dev.millwright.engine;

import dev.millwright.calc.CalcKind;
import dev.millwright.calc.Calculation;
import dev.millwright.formula.Worksheet;
import dev.millwright.gearing.Pair;
import dev.millwright.joint.GearMesh;
import dev.millwright.measure.Check;
import dev.millwright.measure.Refusal;
import dev.millwright.measure.Unchecked;
import dev.millwright.measure.Verdict;
import dev.millwright.part.Part;
import dev.millwright.reader.Branch;
import dev.millwright.reader.Cell;
import dev.millwright.reader.FieldNames;
import dev.millwright.reader.NodeEntry;
import dev.millwright.reader.NodeFields;
import dev.millwright.reader.Scope;
import dev.millwright.report.Findings;
import dev.millwright.schema.Output;
import dev.millwright.schema.ValueType;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** One calculation of a design, with the lazy cells that evaluate it. */
final class CalcCell {
    private static final ValueType.Group KIND_ALONE = ValueType.Group.of("calculation", CalcKind.KIND);

    private final NodeEntry entry;
    private final Cell<CalcKind> kind;
    private final Cell<NodeFields> fields;
    private final Cell<Map<String, Branch>> names;

    private final Cell<List<Check>> trial;
    private final Cell<List<Verdict>> conflicts;

    CalcCell(Scope scope, NodeEntry entry) {
        this.entry = entry;
        kind = scope.cell(entry.name() + ".kind", entry.place(), this::readKind);
        fields = scope.cell(
                entry.name(), entry.place(), () -> entry.fields(kind.get().keys()));

        names = scope.cell(entry.name(), entry.place(), this::readNames);
        trial = scope.cell(entry.name(), entry.place(), () -> rated(false, List.of()));
        conflicts = scope.cell(
                entry.name(),
                entry.place(),
                () -> sheet().map(Worksheet::conflicts).orElse(List.of()));
    }

    private Map<String, Branch> readNames() {
        List<Output> outputs = new ArrayList<>(kind.get().keys().outputs());
        kind.get().method().ifPresent(method -> outputs.addAll(method.furtherOutputs(fields())));
        return FieldNames.of(fields(), outputs);
    }

    Branch branch() {
        return Branch.holding(names);
    }

    Calculation calculation() {
        return new Calculation(kind.get(), fields());
    }

    /** Its method's checks without their remedies, as the search for each {@code auto} needs them. */
    Cell<List<Check>> trial() {
        return trial;
    }

    private Optional<Worksheet> sheet() {
        return kind.get().method().map(method -> method.sheet(fields()));
    }

    private List<Check> rated(boolean advised, List<String> parts) {
        return sheet().stream()
                .flatMap(sheet -> sheet.verdicts(advised).stream())
                .map(verdict -> verdict.on(entry.name(), parts))
                .toList();
    }

    /** Its method's checks. They concern the parts that it reads, those that read it, and those whose teeth it rates. */
    List<Check> ratings(List<PartCell> parts) {
        trial.get();
        conflicts.get();
        String pair = fields().find(Calculation.PAIR).orElse(entry.name());
        List<String> concerned = parts.stream()
                .filter(cell -> trial.restsOn(cell.part().name())
                        || conflicts.restsOn(cell.part().name())
                        || cell.restsOn(entry.name())
                        || has(cell.part(), pair, true)
                        || has(cell.part(), pair, false))
                .map(cell -> cell.part().name())
                .toList();
        return Stream.concat(
                        conflicts.get().stream().map(verdict -> verdict.on(entry.name(), concerned)),
                        entry.located(() -> rated(true, concerned)).stream())
                .toList();
    }

    List<Unchecked> unchecked() {
        return entry.located(() -> sheet().stream()
                .flatMap(sheet -> sheet.unchecked().stream())
                .map(words -> new Unchecked(entry.name(), words))
                .toList());
    }

    List<String> duty() {
        return entry.located(() -> sheet().stream()
                .flatMap(sheet -> sheet.duty().stream())
                .map(words -> "In '" + entry.name() + "': " + words)
                .toList());
    }

    Optional<Findings.Calculated> calculated() {
        return sheet().map(sheet -> new Findings.Calculated(entry.name(), sheet.working()));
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
                        .filter(part -> has(part, entry.name(), first))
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

    private static boolean has(Part part, String pair, boolean first) {
        return part.body().toothings().stream().anyMatch(mounted -> mounted.isMember(pair, first));
    }
}
