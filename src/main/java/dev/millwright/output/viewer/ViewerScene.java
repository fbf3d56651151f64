package dev.millwright.output.viewer;

import dev.millwright.assembly.check.ExplodedLayout;
import dev.millwright.assembly.joint.Arrangement;
import dev.millwright.assembly.joint.Fit;
import dev.millwright.assembly.joint.GearMesh;
import dev.millwright.assembly.machine.Mechanism;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.geometry.Placement;
import dev.millwright.base.geometry.Precision;
import dev.millwright.base.geometry.Vec3;
import dev.millwright.drawing.graphics.PartColours;
import dev.millwright.model.bought.BoughtItem;
import dev.millwright.output.text.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The parts in their places, which need no check and no sheet.
 *
 * @param parts the parts to show, in the file's order
 */
public record ViewerScene(
        String name, List<ViewerPart> parts, Arrangement arrangement, List<Fit> fits, List<GearMesh> meshes, Vec3 up) {
    public ViewerData content() {
        List<String> names = parts.stream().map(each -> each.part().name()).toList();
        Mechanism mechanism = new Mechanism(arrangement);
        Map<Integer, Vec3> shifts = new HashMap<>();
        arrangement.groups().forEach(group -> shifts.putAll(exploded(group)));
        Map<Mechanism.SlotFollower, Integer> followers = new LinkedHashMap<>();
        List<Json> instances = new ArrayList<>();
        for (int i = 0; i < arrangement.instances().size(); i++) {
            Arrangement.Instance instance = arrangement.instances().get(i);
            if (names.contains(instance.part().name())) {
                Optional<Integer> follower =
                        mechanism.follower(i).map(own -> followers.computeIfAbsent(own, unused -> followers.size()));
                instances.add(Json.object()
                        .with("name", instance.name())
                        .with("part", names.indexOf(instance.part().name()))
                        .with("matrix", Json.numbers(instance.placement().matrix()))
                        .with("exploded", json(shifts.getOrDefault(i, Vec3.ZERO)))
                        .with("pivot", mechanism.pivotOf(i))
                        .with("follower", follower.map(Json::of))
                        .with("speed", speed(mechanism, i)));
            }
        }
        Json json = Json.object()
                .with("name", name)
                .with("up", json(up))
                .with(
                        "parts",
                        Json.array(IntStream.range(0, names.size()).boxed().toList(), this::part))
                .with("instances", new Json.JsonArray(instances))
                .with("pivots", Json.array(mechanism.pivots(), ViewerScene::json))
                .with("followers", Json.array(followers.keySet(), ViewerScene::json))
                .with("trains", Json.array(mechanism.trains(), this::json));
        return new ViewerData(
                json, parts.stream().map(each -> each.mesh().blob()).toList());
    }

    /** As on the sheet. That leaves main shafts in place, so where there is nothing else they part from each other. */
    private Map<Integer, Vec3> exploded(List<Integer> group) {
        Map<Integer, Vec3> shifts = new HashMap<>(ExplodedLayout.of(arrangement, group, up));
        if (shifts.values().stream().allMatch(shift -> shift.length() == 0)) {
            shifts.replaceAll(
                    (index, unused) -> middle(index).minus(middle(group.get(0))).times(0.5));
        }
        return shifts;
    }

    private Vec3 middle(int index) {
        Arrangement.Instance instance = arrangement.instances().get(index);
        return new Vec3(
                instance.extent(Vec3.X).middle(),
                instance.extent(Vec3.Y).middle(),
                instance.extent(Vec3.Z).middle());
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

    /** Each pose as the first three rows of its matrix. */
    private static Json json(Mechanism.SlotFollower follower) {
        Function<Placement, Json> pose =
                place -> Json.array(place.matrix().subList(0, 12), value -> Json.of(Numbers.round(value, 5)));
        return Json.object()
                .with("pivot", follower.crank())
                .with("sense", follower.sense())
                .with("poses", Json.array(follower.poses(), pose));
    }

    private Json json(Mechanism.PivotTrain train) {
        return Json.object()
                .with("rates", Json.numbers(train.rates()))
                .with("reach", train.reach().map(Json::of));
    }

    private Optional<Json> speed(Mechanism mechanism, int instance) {
        return mechanism.trains().stream()
                .filter(train -> Math.abs(mechanism.turns(train, instance)) > Precision.NOISE)
                .findFirst()
                .map(train -> Json.object()
                        .with("turns", Math.abs(mechanism.turns(train, instance)))
                        .with(
                                "input",
                                arrangement.instances().get(train.input()).name()));
    }

    /** The hue that it has in the other files, paler; what is bought is near to grey, so that what is made stands out. */
    private static List<Double> colour(ViewerPart shown, int index) {
        double strength = shown.part().bought().isPresent() ? 0.12 : 0.62;
        return PartColours.colour(index).stream()
                .map(share -> 0.66 + strength * (share - 0.5))
                .toList();
    }

    /** Many faces have the same description, as a gear's flanks do, so each refers to its description by index. */
    private Json part(int index) {
        ViewerPart shown = parts.get(index);
        List<FaceDescription> words = FaceDescription.of(shown, fits, meshes);
        List<FaceDescription> different = words.stream().distinct().toList();
        return Json.object()
                .with("name", shown.part().name())
                .with("title", shown.part().title())
                .with("colour", Json.numbers(colour(shown, index)))
                .with("loop", shown.part().is(BoughtItem.ChainOrBelt.class))
                .with("mesh", shown.mesh().blob().id())
                .with("low", json(shown.mesh().low()))
                .with("grain", shown.mesh().resolution())
                .with("words", Json.array(different, FaceDescription::json))
                .with(
                        "faces",
                        Json.numbers(words.stream().map(different::indexOf).toList()));
    }
}
