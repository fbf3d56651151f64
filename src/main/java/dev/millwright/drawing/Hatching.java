package dev.millwright.drawing;

import dev.millwright.layout.Picture;
import dev.millwright.measure.Region;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** How the parts in an assembly's section are told apart. */
final class Hatching {
    private Hatching() {}

    /** Each part takes the way of hatching that is least like its neighbours', the largest parts first. */
    static List<Picture.Patch> patches(Machine machine, Map<Integer, Region> slices, Map<Integer, List<Region>> plain) {
        IntFunction<Region> slice = index -> Objects.requireNonNull(slices.get(index));
        Map<String, List<Integer>> parts = new LinkedHashMap<>();
        plain.keySet().stream()
                .sorted(Comparator.comparingDouble(
                        index -> -slice.apply(index).bounds().width()
                                * slice.apply(index).bounds().height()))
                .forEach(index -> parts.computeIfAbsent(
                                machine.instance(index).part().name(), unused -> new ArrayList<>())
                        .add(index));
        Map<Integer, Integer> styles = new HashMap<>();
        List<Picture.Patch> patches = new ArrayList<>();
        for (List<Integer> copies : parts.values()) {
            List<Integer> beside = styles.keySet().stream()
                    .filter(other -> copies.stream().anyMatch(index -> touch(slice.apply(index), slice.apply(other))))
                    .map(styles::get)
                    .toList();
            int style = Collections.min(
                    List.of(0, 1, 2, 3),
                    Comparator.comparingInt(each -> beside.stream()
                            .mapToInt(other -> other.equals(each) ? 10 : other % 2 == each % 2 ? 1 : 0)
                            .sum()));
            for (int index : copies) {
                styles.put(index, style);
                patches.add(new Picture.Patch(
                        slice.apply(index),
                        style % 2 == 0 ? 45 : 135,
                        style < 2 ? 1 : 0.6,
                        plain.getOrDefault(index, List.of())));
            }
        }
        return patches;
    }

    private static boolean touch(Region one, Region other) {
        BiPredicate<Region, Region> near = (first, second) -> first.sides().stream()
                .flatMap(side -> Stream.of(side.from(), side.at(0.5)))
                .filter(second.bounds().grown(0.3)::contains)
                .anyMatch(point -> second.sides().stream().anyMatch(side -> side.distance(point) < 0.3));
        return one.bounds().grown(0.3).overlaps(other.bounds()) && (near.test(one, other) || near.test(other, one));
    }
}
