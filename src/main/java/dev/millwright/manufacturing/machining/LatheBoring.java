package dev.millwright.manufacturing.machining;

import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.schema.ValueType;
import dev.millwright.base.units.Size;
import dev.millwright.model.body.TurningWork;
import dev.millwright.model.face.StepForm;
import java.util.ArrayList;
import java.util.List;

/** The drilling, boring and grinding of a turned part's bores. */
record LatheBoring(RouteBuilder route, LatheWorkpiece part, LatheOperations lathe) {

    private HoleOperations.HoleToCut bore(TurningWork.StepSurface band, boolean end, double opened) {
        boolean through = part.throat().filter(band::equals).isPresent();
        double depth = through ? part.length : part.reach(band, end);
        double length = band.step().span().length();
        Size diameter = band.diameter().orElse(Size.of(Numbers.round(LatheWorkpiece.smallest(band), 2)));
        String deep = route.job.length(Numbers.round(depth, 2));
        return new HoleOperations.HoleToCut(
                band.step().name(),
                1,
                diameter,
                lathe.roughness(band),
                opened,
                through ? HoleOperations.ReachWords.THROUGH : HoleOperations.ReachWords.toFloor(deep, deep),
                depth,
                length,
                !through && !band.pointed(),
                LatheWorkpiece.round(band.trace()));
    }

    private ShopProcess last(TurningWork.StepSurface band, HoleOperations.HoleToCut bore) {
        return new HoleOperations(route).last(bore, band.step().spline().isEmpty());
    }

    /** From the deepest outward; {@code hollow} is the bore that the stock comes with. */
    List<Operation> bores(boolean end, double hollow) {
        HoleOperations holes = new HoleOperations(route);
        List<Operation> operations = new ArrayList<>();
        List<TurningWork.StepSurface> bands = part.bores(end);
        double opened = end == part.first
                ? hollow
                : part.throat().map(LatheWorkpiece::smallest).orElse(0.0);
        for (int i = 0; i < bands.size(); i++) {
            TurningWork.StepSurface band = bands.get(i);
            double mouth = bands.subList(i, bands.size()).stream()
                    .mapToDouble(LatheWorkpiece::smallest)
                    .min()
                    .orElseThrow();
            HoleOperations.HoleToCut bore = bore(band, end, opened);
            if (LatheWorkpiece.smallest(band) > mouth + ValueType.SHORTEST
                    && LatheOperations.isPlain(band)
                    && opened == 0) {
                // A chamber behind a narrower mouth is drilled no wider than the mouth.
                operations.addAll(holes.rough(bore, mouth));
                opened = mouth - 1;
            }
            if (band.step().form() instanceof StepForm.ThreadedForm threaded) {
                operations.addAll(
                        holes.thread(bore, threaded.thread(), threaded.stretch().length(), true));
            } else if (band.diameter().isPresent() && bore.size() <= mouth + ValueType.SHORTEST) {
                ShopProcess last = last(band, bore);
                lathe.requireRunout(band, last == ShopProcess.GRINDING);
                operations.addAll(holes.cut(bore, last));
            } else {
                if (opened < mouth - 2
                        && mouth > 2
                        && !(band.step().form() instanceof StepForm.DishForm && opened > 0)) {
                    operations.addAll(holes.rough(bore, mouth));
                }
                operations.add(formed(band, bore, opened > 0 ? opened : mouth - 1));
            }
            opened = Math.max(opened, Math.min(mouth, LatheWorkpiece.largest(band)));
        }
        return HoleOperations.staged(operations);
    }

    /** A bore that no drill or reamer can follow: a cone, a dish or a chamber. */
    private Operation formed(TurningWork.StepSurface band, HoleOperations.HoleToCut bore, double opened) {
        boolean ground = isGroundInside(band, bore);
        double stock = ground ? lathe.stock(band) : 0;
        double large = LatheWorkpiece.largest(band);
        double roughness = ground ? 3.2 : lathe.reached(band, ShopProcess.FINE_BORING);
        CuttingData fine = route.feeds.finish(large, LatheOperations.slant(band), roughness, false);
        int cuts = 1 + FeedsAndSpeeds.cuts((large - opened) / 2, 1.5) / 2;
        return new Operation(
                ShopProcess.BORING,
                "Bore " + lathe.words(band, -stock)
                        + (ground ? ", leaving " + route.job.length(stock) + " to grind" : ""),
                "Boring bar",
                roughness,
                fine.times(cuts),
                bore.trace());
    }

    private boolean isGroundInside(TurningWork.StepSurface band, HoleOperations.HoleToCut bore) {
        if (band.step().form() instanceof StepForm.ThreadedForm) {
            return false;
        }
        return band.diameter().isPresent()
                ? last(band, bore) == ShopProcess.GRINDING
                : lathe.finishing(band).isGround(true);
    }

    List<Operation> grindBores(boolean end) {
        List<Operation> operations = new ArrayList<>();
        for (TurningWork.StepSurface band : part.bores(end)) {
            HoleOperations.HoleToCut bore = bore(band, end, 0);
            if (isGroundInside(band, bore) && band.diameter().isPresent()) {
                operations.addAll(new HoleOperations(route).grind(bore));
            } else if (isGroundInside(band, bore)) {
                operations.add(new Operation(
                        ShopProcess.GRINDING,
                        "Grind " + lathe.words(band, 0),
                        "Internal wheel",
                        Math.min(0.8, route.reach(ShopProcess.GRINDING, lathe.what(band), lathe.roughness(band))),
                        route.feeds.grind(
                                LatheWorkpiece.largest(band), LatheOperations.slant(band), lathe.stock(band), true),
                        bore.trace()));
            }
        }
        return operations;
    }
}
