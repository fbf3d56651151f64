package dev.millwright.kernel.shape;

/** Which of a feature's faces is meant. */
public enum FaceRole {
    /** Its own surface: the wall of a step, a bore, a hole or a slot, or the flanks of teeth. */
    SURFACE(""),
    START("start"),
    END("end"),
    PLUS_X("+x"),
    MINUS_X("-x"),
    PLUS_Y("+y"),
    MINUS_Y("-y"),
    PLUS_Z("+z"),
    MINUS_Z("-z");

    private final String word;

    FaceRole(String word) {
        this.word = word;
    }

    /** What a design file writes after the feature's name. */
    public String word() {
        return word;
    }
}
