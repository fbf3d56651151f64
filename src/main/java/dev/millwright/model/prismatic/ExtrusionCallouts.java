package dev.millwright.model.prismatic;

import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.model.callout.Callout;
import dev.millwright.model.callout.CalloutSubject;
import dev.millwright.model.callout.CalloutText;
import dev.millwright.model.callout.LeaderTarget;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The leaders to a block's circles, slots, pockets and radii. */
record ExtrusionCallouts(BlockSheet sheet, FaceSampler survey, List<BlockView> views) {
    void radii(List<Extrusion> alike) {
        Extrusion lump = alike.get(0);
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
            say(
                    CalloutSubject.of(name),
                    count,
                    lump,
                    curves,
                    List.of(CalloutText.of((count > 1 ? count + "× " : "") + "{R}", radius)),
                    true);
        });
    }

    /** What is said of a circle, a slot or a pocket. */
    void leader(List<Extrusion> alike, Optional<PointPattern.PitchCircle> ring) {
        List<Extrusion> present = alike.stream()
                .filter(lump -> lump.outline().curves().stream()
                        .anyMatch(curve -> !survey.samples(lump, curve).isEmpty()))
                .toList();
        if (present.isEmpty()) {
            return;
        }
        Extrusion lump = present.stream()
                .filter(each -> sheet.facing(each, each.outline().curves())
                        .filter(BlockView::isUsed)
                        .isPresent())
                .findFirst()
                .orElse(present.get(0));
        CalloutText count = CalloutText.of(present.size() > 1 ? present.size() + "× " : "");
        Optional<CalloutText> size = lump.outline().form() instanceof Outline.Slot slot
                ? Optional.of(CalloutText.of("slot {}", slot.width()))
                : lump.circle().map(circle -> CalloutText.of("{⌀}", circle.diameter()));
        if (size.isEmpty() && lump.words().isEmpty()) {
            return;
        }
        List<CalloutText> lines = new ArrayList<>(List.of(count.then(size.orElse(CalloutText.of("pocket")))
                .then(lump.words().map(words -> CalloutText.of(" ").then(words)).orElse(CalloutText.of("")))));
        Optional<BlockView> view = sheet.facing(lump, lump.outline().curves());
        ring.ifPresent(circle -> lines.addAll(
                HoleCallouts.onRing(circle, present.size(), view.orElse(sheet.view(Side.FRONT)), lump.axis())));
        say(
                CalloutSubject.feature(lump.name()),
                present.size(),
                lump,
                lump.outline().curves(),
                lines,
                false);
        view.ifPresent(seen -> PreciseBores.texture(
                        lump, () -> inward(aims(lump, lump.outline().curves(), seen), lump))
                .ifPresent(seen.callouts::add));
    }

    /** A surface symbol stands outside the material. */
    private static List<LeaderTarget> inward(List<LeaderTarget> aims, Extrusion lump) {
        return aims.stream()
                .map(aim -> LeaderTarget.at(aim.point(), aim.outward().times(lump.isAdded() ? 1 : -1)))
                .toList();
    }

    private void say(
            CalloutSubject subject,
            int count,
            Extrusion lump,
            List<Curve> sides,
            List<CalloutText> lines,
            boolean radial) {
        String name = subject.name();
        Optional<BlockView> view = sheet.facing(lump, sides);
        if (view.isPresent()) {
            view.get()
                    .callouts
                    .add(new Callout.Leader(
                            subject, sheet.own(name), lines, aims(lump, sides, view.get()), radial, Optional.empty()));
        } else {
            CalloutText words = lines.stream()
                    .reduce(
                            CalloutText.of("Out of sight, along " + lump.axis().name() + ":"),
                            (before, next) -> before.then(" ").then(next));
            lump.circle()
                    .filter(unused -> lines.size() == 1 && count == 1)
                    .flatMap(unused -> CentreLines.showingFlanks(lump, sheet.block().stack, views))
                    .ifPresentOrElse(
                            side -> side.callouts.add(CentreLines.diameter(
                                    subject, sheet.own(name).get(0), lump, side)),
                            () -> sheet.note(words, sheet.own(name)));
            lump.circle().ifPresent(unused -> sheet.addCentre(lump));
        }
    }

    private List<LeaderTarget> aims(Extrusion lump, List<Curve> sides, BlockView view) {
        return sides.stream()
                .flatMap(side -> survey.samples(lump, side).stream())
                .filter(sample -> sheet.block().stack.isOpen(sample.clear(), view.side))
                .map(sample -> LeaderTarget.at(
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
