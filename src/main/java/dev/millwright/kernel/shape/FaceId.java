package dev.millwright.kernel.shape;

/** The identity of a face within its part. Joints, sheets, inspection and the page all point to faces by it. */
public record FaceId(FeatureId feature, FaceRole role) {
    /** The surface of a step, a bore, a slot or a set of holes that has this name. */
    public static FaceId of(String feature) {
        return new FaceId(FeatureId.named(feature), FaceRole.SURFACE);
    }

    /** An end or a side of the part itself. */
    public static FaceId ofPart(FaceRole role) {
        return new FaceId(FeatureId.PART, role);
    }

    /** As a design file writes it after the part's name, such as {@code seat}, {@code seat.end} or {@code -z}. */
    public String path() {
        boolean both = !feature.name().isEmpty() && role != FaceRole.SURFACE;
        return feature.name() + (both ? "." : "") + role.word();
    }

    /** The same, as a face of one piece of a composite part. */
    public FaceId within(String piece) {
        return new FaceId(feature.within(piece), role);
    }
}
