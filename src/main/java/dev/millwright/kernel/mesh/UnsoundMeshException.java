package dev.millwright.kernel.mesh;

import org.jspecify.annotations.Nullable;

/** One try at meshing met a degenerate case, which a mesh with other corners is likely to avoid. */
public final class UnsoundMeshException extends IllegalStateException {
    private static final long serialVersionUID = 1;

    UnsoundMeshException(String message) {
        this(message, null);
    }

    UnsoundMeshException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
