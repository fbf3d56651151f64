package dev.millwright.manufacturing.machining;

import dev.millwright.base.geometry.Curve;
import dev.millwright.base.geometry.Interval;
import dev.millwright.base.geometry.Numbers;
import dev.millwright.base.standards.Iso286;
import dev.millwright.base.units.Size;
import dev.millwright.base.util.Lists;
import dev.millwright.model.body.AxialLength;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Brings a turned part's toleranced lengths to size, on the lathe or on the grinder. */
final class FacingOperations {
    /** A coarser length needs no cut of its own. */
    private static final int COARSEST = 12;

    private final RouteBuilder route;
    private final LatheWorkpiece part;
    private final List<AxialLength> spans = new ArrayList<>();
    private final List<AxialLength> ground;

    FacingOperations(RouteBuilder route, LatheWorkpiece part) {
        this.route = route;
        this.part = part;
        for (AxialLength span : part.body.spans()) {
            if (grade(span) <= COARSEST && spans.stream().noneMatch(other -> shared(span, other) == 2)) {
                spans.add(span);
            }
        }
        List<AxialLength> fine = Lists.filter(
                spans,
                span -> (grade(span) <= 6 && route.job.material().isGrindable())
                        || (grade(span) <= 9 && route.treatment.hardens()));
        // Grinding a face moves every length that runs from it.
        ground = Lists.filter(spans, span -> fine.stream().anyMatch(other -> shared(span, other) > 0));
    }

    private static int grade(AxialLength span) {
        return Iso286.gradeOf(span.size()).orElse(FinishRequirement.UNTOLERANCED);
    }

    private static boolean touches(AxialLength span, double z) {
        return Numbers.same(span.from().z(), z) || Numbers.same(span.to().z(), z);
    }

    private static long shared(AxialLength one, AxialLength other) {
        return Stream.of(one.from(), one.to())
                .filter(face -> touches(other, face.z()))
                .count();
    }

    private boolean isOverall(AxialLength span) {
        return touches(span, 0) && touches(span, part.length);
    }

    /** What facing the second end reaches, in words. */
    String overall() {
        PartJob job = route.job;
        long faces = Stream.of(0.0, part.length)
                .filter(z -> ground.stream().anyMatch(span -> touches(span, z)))
                .count();
        if (faces > 0) {
            double stock = faces * FinishRequirement.FACE_STOCK;
            return job.length(part.length + stock) + " long, leaving " + job.length(stock) + " to grind";
        }
        Size size = spans.stream()
                .filter(this::isOverall)
                .map(AxialLength::size)
                .findFirst()
                .orElse(part.body.spans().get(0).size());
        route.require(ShopProcess.FINE_TURNING, "the length " + job.length(size), size);
        return job.length(size) + " long";
    }

    /** The end from which the later of a length's two faces is cut. */
    private boolean end(AxialLength span) {
        boolean late = isLate(span.from()) || isLate(span.to());
        return late ? !part.first : part.first;
    }

    private boolean isLate(AxialLength.AxialPlane face) {
        boolean second = !part.first;
        return Numbers.same(face.z(), part.z(second))
                || (face.internal() ? part.bores(second) : part.outside(second))
                        .stream()
                                .map(surface -> surface.span())
                                .anyMatch(step -> Numbers.same(face.z(), second ? step.low() : step.high()));
    }

    /** Those that are finished from an end, on the outside or in the bore. */
    private Stream<AxialLength> from(boolean end, boolean internal) {
        return spans.stream()
                .filter(span -> end(span) == end && internal == (isInner(span.from()) || isInner(span.to())));
    }

    private boolean isInner(AxialLength.AxialPlane face) {
        return face.internal() && !Numbers.same(face.z(), 0) && !Numbers.same(face.z(), part.length);
    }

    private List<Curve> faces(AxialLength span) {
        return Lists.concat(part.plane(span.from().z()), part.plane(span.to().z()));
    }

    private Interval radii(AxialLength span) {
        return faces(span).isEmpty()
                ? new Interval(0, part.diameter / 2)
                : LatheWorkpiece.bounds(faces(span)).y();
    }

    private String what(AxialLength span) {
        return route.job.length(span.size())
                + PartJob.bracketedName(span.name().replaceFirst("\\.?(length|depth|face_width|thickness)$", ""));
    }

    List<Operation> turn(boolean end, boolean internal) {
        return from(end, internal)
                .filter(span -> !isOverall(span))
                .map(this::turn)
                .toList();
    }

    private Operation turn(AxialLength span) {
        boolean later = ground.contains(span);
        double roughness = later ? 3.2 : 1.6;
        if (!later) {
            route.require(ShopProcess.FINE_TURNING, "the length " + what(span), span.size());
        }
        String words = later
                ? "Face for the length " + what(span) + ", leaving " + route.job.length(FinishRequirement.FACE_STOCK)
                        + " on each face to grind"
                : "Finish the faces to " + what(span);
        CuttingData data =
                route.feeds.finish(2 * radii(span).high(), radii(span).length(), roughness, true);
        return Operation.facing(words, roughness, data, LatheWorkpiece.round(faces(span)));
    }

    List<Operation> grind(boolean end, boolean internal) {
        return from(end, internal).filter(ground::contains).map(this::grind).toList();
    }

    private Operation grind(AxialLength span) {
        route.require(ShopProcess.GRINDING, "the length " + what(span), span.size());
        CuttingData data = route.feeds.grind(
                2 * radii(span).high(), radii(span).length(), 2 * FinishRequirement.FACE_STOCK, false);
        List<Curve> trace = LatheWorkpiece.round(faces(span));
        return new Operation(
                ShopProcess.GRINDING, "Grind the faces to " + what(span), "Dished wheel", 0.8, data, trace);
    }
}
