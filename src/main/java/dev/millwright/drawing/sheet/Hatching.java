package dev.millwright.drawing.sheet;

import dev.millwright.base.geometry.Box;
import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Region;
import dev.millwright.drawing.layout.ViewGeometry.HatchedArea;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How the parts in an assembly's section are told apart. */
final class Hatching {
    private Hatching() {}

    /** Each part takes the way of hatching that is least like its neighbours', the largest parts first. */
    static List<HatchedArea> patches(
            DrawnAssembly machine, Map<Integer, Region> slices, Map<Integer, List<Region>> plain) {
        IntFunction<Region> slice = index -> Objects.requireNonNull(slices.get(index));
        Map<Integer, SectionBorder> borders = new HashMap<>();
        IntFunction<SectionBorder> border =
                index -> borders.computeIfAbsent(index, unused -> SectionBorder.of(slice.apply(index)));
        Map<String, List<Integer>> parts = plain.keySet().stream()
                .sorted(Comparator.comparingDouble(
                        index -> -border.apply(index).bounds().width()
                                * border.apply(index).bounds().height()))
                .collect(Collectors.groupingBy(
                        index -> machine.part(index).name(), LinkedHashMap::new, Collectors.toList()));
        Map<Integer, Integer> styles = new HashMap<>();
        List<HatchedArea> patches = new ArrayList<>();
        for (List<Integer> copies : parts.values()) {
            List<Integer> beside = styles.keySet().stream()
                    .filter(other -> copies.stream()
                            .anyMatch(index -> border.apply(index).touches(border.apply(other))))
                    .map(styles::get)
                    .toList();
            int style = Collections.min(
                    List.of(0, 1, 2, 3),
                    Comparator.comparingInt(each -> beside.stream()
                            .mapToInt(other -> other.equals(each) ? 10 : other % 2 == each % 2 ? 1 : 0)
                            .sum()));
            for (int index : copies) {
                styles.put(index, style);
                List<Region> unhatched = plain.getOrDefault(index, List.of());
                patches.add(
                        new HatchedArea(slice.apply(index), style % 2 == 0 ? 45 : 135, style < 2 ? 1 : 0.6, unhatched));
            }
        }
        return patches;
    }

    /** The sides of one instance's section. */
    private record SectionBorder(List<Curve.Line> sides, Box bounds) {
        /** Sections this close, in mm, are neighbours. */
        private static final double GAP = 0.3;

        static SectionBorder of(Region region) {
            return new SectionBorder(region.sides(), region.bounds());
        }

        boolean touches(SectionBorder other) {
            return bounds.grown(GAP).overlaps(other.bounds) && (reaches(other) || other.reaches(this));
        }

        private boolean reaches(SectionBorder other) {
            Box around = bounds.grown(GAP);
            List<Curve.Line> near = other.sides.stream()
                    .filter(side -> around.overlaps(Box.around(side.points()).grown(GAP)))
                    .toList();
            return sides.stream()
                    .flatMap(side -> Stream.of(side.from(), side.at(0.5)))
                    .filter(other.bounds.grown(GAP)::contains)
                    .anyMatch(point -> near.stream().anyMatch(side -> side.distance(point) < GAP));
        }
    }
}
