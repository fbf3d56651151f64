package dev.millwright.page;

import dev.millwright.assembly.Explosion;
import dev.millwright.assembly.Mechanism;
import dev.millwright.export.Json;
import dev.millwright.export.Palette;
import dev.millwright.joint.Arrangement;
import dev.millwright.joint.Fit;
import dev.millwright.joint.GearMesh;
import dev.millwright.measure.Vec3;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The parts in their places, which need no check and no sheet.
 *
 * @param exhibits the parts to show, in the file's order
 */
public record Scene(
        String name, List<Exhibit> exhibits, Arrangement arrangement, List<Fit> fits, List<GearMesh> meshes, Vec3 up) {
    public Content content() {
        List<String> names = exhibits.stream().map(each -> each.part().name()).toList();
        Mechanism mechanism = new Mechanism(arrangement);
        Map<Integer, Vec3> shifts = new HashMap<>();
        arrangement.groups().forEach(group -> shifts.putAll(Explosion.of(arrangement, group, up)));
        List<Json> instances = new ArrayList<>();
        for (int i = 0; i < arrangement.instances().size(); i++) {
            Arrangement.Instance instance = arrangement.instances().get(i);
            if (names.contains(instance.part().name())) {
                instances.add(Json.object()
                        .with("name", instance.name())
                        .with("part", names.indexOf(instance.part().name()))
                        .with("matrix", Json.numbers(instance.placement().matrix()))
                        .with("exploded", json(shifts.getOrDefault(i, Vec3.ZERO)))
                        .with("pivot", mechanism.pivotOf(i))
                        .with("speed", speed(mechanism, i)));
            }
        }
        Json json = Json.object()
                .with("name", name)
                .with("up", json(up))
                .with(
                        "parts",
                        Json.array(IntStream.range(0, names.size()).boxed().toList(), this::part))
                .with("instances", new Json.Items(instances))
                .with("pivots", Json.array(mechanism.pivots(), Scene::json))
                .with("trains", Json.array(mechanism.trains(), this::json));
        return new Content(
                json, exhibits.stream().map(each -> each.mesh().blob()).toList());
    }

    static Json json(Vec3 vector) {
        return Json.numbers(List.of(vector.x(), vector.y(), vector.z()));
    }

    private static Json json(Mechanism.Pivot pivot) {
        return Json.object()
                .with("carrier", pivot.carrier())
                .with("origin", json(pivot.axis().origin()))
                .with("axis", json(pivot.axis().z()))
                .with("slides", pivot.slides());
    }

    private Json json(Mechanism.Train train) {
        return Json.object()
                .with("rates", Json.numbers(train.rates()))
                .with("reach", train.reach().map(Json::of));
    }

    private Optional<Json> speed(Mechanism mechanism, int instance) {
        return mechanism.trains().stream()
                .filter(train -> Math.abs(mechanism.turns(train, instance)) > 1e-9)
                .findFirst()
                .map(train -> Json.object()
                        .with("turns", Math.abs(mechanism.turns(train, instance)))
                        .with(
                                "input",
                                arrangement.instances().get(train.input()).name()));
    }

    /** Many faces have the same words, as a gear's flanks do, so each has the number of its words. */
    private Json part(int index) {
        Exhibit exhibit = exhibits.get(index);
        List<FaceWords> words = FaceWords.of(exhibit, fits, meshes);
        List<FaceWords> different = words.stream().distinct().toList();
        return Json.object()
                .with("name", exhibit.part().name())
                .with("title", exhibit.part().title())
                .with("colour", Json.numbers(Palette.colour(index)))
                .with("bought", exhibit.part().bought().isPresent())
                .with("mesh", exhibit.mesh().blob().id())
                .with("low", json(exhibit.mesh().low()))
                .with("grain", exhibit.mesh().grain())
                .with("words", Json.array(different, FaceWords::json))
                .with(
                        "faces",
                        Json.numbers(words.stream().map(different::indexOf).toList()));
    }
}
