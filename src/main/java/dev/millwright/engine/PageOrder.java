package dev.millwright.engine;

import dev.millwright.joint.Arrangement;
import dev.millwright.joint.Fit;
import dev.millwright.joint.GearMesh;
import dev.millwright.measure.Vec3;
import dev.millwright.page.Exhibit;
import dev.millwright.page.Scene;
import dev.millwright.reader.Node;
import dev.millwright.solid.Solid;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * What the page needs of a design's cells, which only one thread may read.
 *
 * @param mentions the values that the file gives each calculation, part, joint and stack
 */
record PageOrder(
        String name,
        Arrangement arrangement,
        List<Fit> fits,
        List<GearMesh> meshes,
        Vec3 up,
        Map<String, List<String>> mentions) {
    static PageOrder of(Source source, Evaluation evaluation) {
        Map<String, List<String>> mentions = new HashMap<>();
        Stream.of(DesignKeys.CALCS, DesignKeys.PARTS, DesignKeys.JOINTS, DesignKeys.STACKS)
                .flatMap(section -> source.root().find(section.name()).stream())
                .flatMap(section -> section instanceof Node.Mapping entries
                        ? entries.members().entrySet().stream()
                        : Stream.empty())
                .forEach(entry -> mentions.put(
                        entry.getKey(), values(entry.getValue().value()).toList()));
        return new PageOrder(
                evaluation.design().find(DesignKeys.NAME).orElse(source.name()),
                evaluation.arrangement(),
                evaluation.fits(),
                evaluation.meshes(),
                DesignKeys.up(evaluation.design()),
                mentions);
    }

    /** But for kinds and names, which are words of their own even where a part is called the same. */
    private static Stream<String> values(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.members().entrySet().stream()
                    .filter(member -> !List.of("kind", "name").contains(member.getKey()))
                    .flatMap(member -> values(member.getValue().value()));
        }
        return node instanceof Node.Items list
                ? list.items().stream().flatMap(PageOrder::values)
                : Stream.of(((Node.Text) node).text());
    }

    /** These parts in their places. Their solids are meshed and packed side by side. */
    Scene scene(List<PartCell> parts) {
        List<Supplier<Exhibit>> jobs = parts.stream()
                .<Supplier<Exhibit>>map(cell -> () -> {
                    Solid solid = cell.solid();
                    return new Exhibit(cell.part(), solid.faces(), cell.memory().packed(solid));
                })
                .toList();
        return new Scene(name, Workshop.each(jobs, "Meshing", Progress.silent()), arrangement, fits, meshes, up);
    }
}
