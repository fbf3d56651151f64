package dev.millwright.flat;

import dev.millwright.callout.Aim;
import dev.millwright.callout.Callout;
import dev.millwright.callout.Phrase;
import dev.millwright.measure.Curve;
import dev.millwright.measure.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The leaders to a block's circles, slots, pockets and radii. */
record LumpCallouts(BlockSheet sheet, Survey survey, List<View> views) {
    void radii(List<Lump> alike) {
        Lump lump = alike.get(0);
        if (lump.circle().isPresent() || lump.outline().form() instanceof Outline.Slot) {
            return;
        }
        Map<Double, List<Curve>> arcs = new TreeMap<>();
        lump.outline().curves().stream()
                .filter(curve -> curve instanceof Curve.Arc
                        && !survey.samples(lump, curve).isEmpty())
                .forEach(curve -> arcs.computeIfAbsent(
                                Numbers.tidy(((Curve.Arc) curve).radius()), unused -> new ArrayList<>())
                        .add(curve));
        arcs.forEach((radius, curves) -> {
            int count = curves.size() * alike.size();
            String name = "R" + Numbers.plain(radius) + " of '" + lump.name() + "'";
            say(name, lump, curves, List.of(Phrase.of((count > 1 ? count + "× " : "") + "R{}", radius)), true);
        });
    }

    /** What is said of a circle, a slot or a pocket. */
    void leader(List<Lump> alike, Optional<Places.Ring> ring) {
        List<Lump> present = alike.stream()
                .filter(lump -> lump.outline().curves().stream()
                        .anyMatch(curve -> !survey.samples(lump, curve).isEmpty()))
                .toList();
        if (present.isEmpty()) {
            return;
        }
        Lump lump = present.stream()
                .filter(each -> sheet.facing(each, each.outline().curves())
                        .filter(View::isUsed)
                        .isPresent())
                .findFirst()
                .orElse(present.get(0));
        Phrase count = Phrase.of(present.size() > 1 ? present.size() + "× " : "");
        Optional<Phrase> size = lump.outline().form() instanceof Outline.Slot slot
                ? Optional.of(Phrase.of("slot {}", slot.width()))
                : lump.circle().map(circle -> Phrase.of("⌀{}", circle.diameter()));
        if (size.isEmpty() && lump.words().isEmpty()) {
            return;
        }
        List<Phrase> lines = new ArrayList<>(List.of(count.then(size.orElse(Phrase.of("pocket")))
                .then(lump.words().map(words -> Phrase.of(" ").then(words)).orElse(Phrase.of("")))));
        Optional<View> view = sheet.facing(lump, lump.outline().curves());
        ring.ifPresent(circle -> lines.addAll(
                HoleCallouts.onRing(circle, present.size(), view.orElse(sheet.view(Aspect.FRONT)), lump.axis())));
        say("'" + lump.name() + "'", lump, lump.outline().curves(), lines, false);
        view.ifPresent(seen -> PreciseBores.texture(
                        lump, () -> inward(aims(lump, lump.outline().curves(), seen), lump))
                .ifPresent(seen.callouts::add));
    }

    /** A surface symbol stands outside the material. */
    private static List<Aim> inward(List<Aim> aims, Lump lump) {
        return aims.stream()
                .map(aim -> Aim.at(aim.point(), aim.outward().times(lump.isAdded() ? 1 : -1)))
                .toList();
    }

    private void say(String name, Lump lump, List<Curve> sides, List<Phrase> lines, boolean radial) {
        Optional<View> view = sheet.facing(lump, sides);
        if (view.isPresent()) {
            view.get()
                    .callouts
                    .add(new Callout.Leader(
                            name, sheet.own(name), lines, aims(lump, sides, view.get()), radial, Optional.empty()));
        } else {
            Phrase words = lines.stream()
                    .reduce(
                            Phrase.of("Out of sight, along " + lump.axis().name() + ":"),
                            (before, next) -> before.then(Phrase.of(" ")).then(next));
            lump.circle()
                    .filter(unused ->
                            lines.size() == 1 && !lines.get(0).pattern().contains("×"))
                    .flatMap(unused -> CentreLines.showingFlanks(lump, sheet.block().mass, views))
                    .ifPresentOrElse(
                            side -> side.callouts.add(
                                    CentreLines.diameter(name, sheet.own(name).get(0), lump, side)),
                            () -> sheet.note(words, sheet.own(name)));
            lump.circle().ifPresent(unused -> sheet.addCentre(lump));
        }
    }

    private List<Aim> aims(Lump lump, List<Curve> sides, View view) {
        return sides.stream()
                .flatMap(side -> survey.samples(lump, side).stream())
                .filter(sample -> sheet.block().mass.isOpen(sample.clear(), view.side))
                .map(sample -> Aim.at(
                        view.at(sample.point()),
                        view.way(sample.outward())
                                .unit()
                                .times(
                                        lump.isAdded()
                                                        || (lump.circle().isEmpty()
                                                                && !(lump.outline()
                                                                                .form()
                                                                        instanceof Outline.Slot))
                                                ? 1
                                                : -1)))
                .distinct()
                .limit(10)
                .toList();
    }
}
