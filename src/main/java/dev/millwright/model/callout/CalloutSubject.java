package dev.millwright.model.callout;

import dev.millwright.kernel.shape.FaceId;
import java.util.Optional;

/**
 * What a callout is about.
 *
 * @param name for a message; no two on a sheet are alike
 * @param label for a table
 * @param face the named face whose size, finish or tolerance it gives
 */
public record CalloutSubject(String name, String label, Optional<FaceId> face) {
    public static CalloutSubject of(String name) {
        return new CalloutSubject(name, name, Optional.empty());
    }

    public static CalloutSubject of(String name, FaceId face) {
        return new CalloutSubject(name, name, Optional.of(face));
    }

    /** The surface of a feature, which goes by its own name. */
    public static CalloutSubject feature(String name) {
        return new CalloutSubject("'" + name + "'", name, Optional.of(FaceId.of(name)));
    }
}
