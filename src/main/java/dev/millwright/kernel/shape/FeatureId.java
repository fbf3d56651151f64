package dev.millwright.kernel.shape;

/**
 * Which feature of a part a segment of an outline, or a face of a solid, belongs to.
 *
 * @param name the design file's name for it; of a feature that has none, a description
 */
public record FeatureId(FeatureId.FeatureKind kind, String name) {
    /** The part itself, which owns its end faces and its six sides. */
    public static final FeatureId PART = new FeatureId(FeatureKind.PART, "");

    /** Any end face or shoulder of a turned profile. */
    public static final FeatureId FACE = new FeatureId(FeatureKind.FACE, "face");

    /** Where a turned profile runs along its axis. */
    public static final FeatureId AXIS = described("the axis");

    /** Features of different kinds are different, even if a user names a step as we describe a groove. */
    public enum FeatureKind {
        PART,
        FACE,
        NAMED,
        TEETH,
        DESCRIBED
    }

    /** A step, bore, piece or set of holes that the design file can name. */
    public static FeatureId named(String name) {
        return new FeatureId(FeatureKind.NAMED, name);
    }

    /** The teeth that are cut in a step. */
    public static FeatureId teethOf(String step) {
        return new FeatureId(FeatureKind.TEETH, step);
    }

    /** A feature that the design file cannot name, such as a chamfer. */
    public static FeatureId described(String words) {
        return new FeatureId(FeatureKind.DESCRIBED, words);
    }

    /** The same, as a feature of one piece of a composite part. */
    public FeatureId within(String piece) {
        return kind == FeatureKind.PART ? named(piece) : new FeatureId(kind, piece + "." + name);
    }

    /** What stands as a heading for it. */
    public String title() {
        return kind == FeatureKind.TEETH ? "teeth of '" + name + "'" : name;
    }

    /** What a message calls it. */
    @Override
    public String toString() {
        return kind == FeatureKind.FACE ? "a " + name : title();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof FeatureId id && kind == id.kind && name.equals(id.name);
    }

    /** An enum's hash differs from run to run, and outputs must not. */
    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
