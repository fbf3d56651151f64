package dev.millwright.shop;

import dev.millwright.measure.Numbers;
import dev.millwright.measure.Size;
import dev.millwright.schema.ValueType;
import dev.millwright.turned.Contour;
import dev.millwright.turned.Turning;
import java.util.ArrayList;
import java.util.List;

/** The drilling, boring and grinding of a turned part's bores. */
record BoreWork(Route route, Spindle part, LatheWork lathe) {

    private HoleWork.Bore bore(Turning.Band band, boolean end, double opened) {
        boolean through = part.throat().filter(band::equals).isPresent();
        double depth = through ? part.length : part.reach(band, end);
        double length = band.step().span().length();
        Size diameter = band.diameter().orElse(Size.of(Numbers.round(Spindle.smallest(band), 2)));
        return new HoleWork.Bore(
                band.step().name(),
                1,
                diameter,
                lathe.roughness(band),
                opened,
                through ? "through" : "to " + route.job.length(Numbers.round(depth, 2)) + " deep",
                depth,
                length,
                !through && !band.pointed(),
                Spindle.round(band.trace()));
    }

    private Technique last(Turning.Band band, HoleWork.Bore bore) {
        return new HoleWork(route).last(bore, band.step().spline().isEmpty());
    }

    /** From the deepest outward; {@code hollow} is the bore that the stock comes with. */
    List<Operation> bores(boolean end, double hollow) {
        HoleWork holes = new HoleWork(route);
        List<Operation> operations = new ArrayList<>();
        List<Turning.Band> bands = part.bores(end);
        double opened = end == part.first
                ? hollow
                : part.throat().map(Spindle::smallest).orElse(0.0);
        for (int i = 0; i < bands.size(); i++) {
            Turning.Band band = bands.get(i);
            double mouth = bands.subList(i, bands.size()).stream()
                    .mapToDouble(Spindle::smallest)
                    .min()
                    .orElseThrow();
            HoleWork.Bore bore = bore(band, end, opened);
            if (Spindle.smallest(band) > mouth + ValueType.SHORTEST && LatheWork.isPlain(band) && opened == 0) {
                // A chamber behind a narrower mouth is drilled no wider than the mouth.
                operations.addAll(holes.rough(bore, mouth));
                opened = mouth - 1;
            }
            if (band.step().contour() instanceof Contour.Threaded threaded) {
                operations.addAll(
                        holes.thread(bore, threaded.thread(), threaded.stretch().length(), true));
            } else if (band.diameter().isPresent() && bore.size() <= mouth + ValueType.SHORTEST) {
                Technique last = last(band, bore);
                lathe.requireRunout(band, last == Technique.GRINDING);
                operations.addAll(holes.cut(bore, last));
            } else {
                if (opened < mouth - 2
                        && mouth > 2
                        && !(band.step().contour() instanceof Contour.Dished && opened > 0)) {
                    operations.addAll(holes.rough(bore, mouth));
                }
                operations.add(formed(band, bore, opened > 0 ? opened : mouth - 1));
            }
            opened = Math.max(opened, Math.min(mouth, Spindle.largest(band)));
        }
        return HoleWork.staged(operations);
    }

    /** A bore that no drill or reamer can follow: a cone, a dish or a chamber. */
    private Operation formed(Turning.Band band, HoleWork.Bore bore, double opened) {
        boolean ground = isGroundInside(band, bore);
        double stock = ground ? lathe.stock(band) : 0;
        double large = Spindle.largest(band);
        double roughness = ground ? 3.2 : lathe.reached(band, Technique.FINE_BORING);
        Pace fine = route.feeds.finish(large, LatheWork.slant(band), roughness, false);
        int cuts = 1 + Feeds.cuts((large - opened) / 2, 1.5) / 2;
        return new Operation(
                Technique.BORING,
                "Bore " + lathe.words(band, -stock)
                        + (ground ? ", leaving " + route.job.length(stock) + " to grind" : ""),
                "Boring bar",
                roughness,
                fine.times(cuts),
                bore.trace());
    }

    private boolean isGroundInside(Turning.Band band, HoleWork.Bore bore) {
        if (band.step().contour() instanceof Contour.Threaded) {
            return false;
        }
        return band.diameter().isPresent()
                ? last(band, bore) == Technique.GRINDING
                : lathe.finishing(band).isGround(true);
    }

    List<Operation> grindBores(boolean end) {
        List<Operation> operations = new ArrayList<>();
        for (Turning.Band band : part.bores(end)) {
            HoleWork.Bore bore = bore(band, end, 0);
            if (isGroundInside(band, bore) && band.diameter().isPresent()) {
                operations.addAll(new HoleWork(route).grind(bore));
            } else if (isGroundInside(band, bore)) {
                operations.add(new Operation(
                        Technique.GRINDING,
                        "Grind " + lathe.words(band, 0),
                        "Internal wheel",
                        Math.min(0.8, route.reach(Technique.GRINDING, lathe.what(band), lathe.roughness(band))),
                        route.feeds.grind(Spindle.largest(band), LatheWork.slant(band), lathe.stock(band), true),
                        bore.trace()));
            }
        }
        return operations;
    }
}
