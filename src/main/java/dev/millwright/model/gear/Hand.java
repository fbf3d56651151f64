package dev.millwright.model.gear;

/** The hand of a helix. Seen from +Z, the section of a right-hand one turns anticlockwise as z rises. */
public enum Hand {
    RIGHT,
    LEFT;

    /** The hand of a helix angle, which is positive for a right-hand one. */
    public static Hand of(double signedAngle) {
        return signedAngle < 0 ? LEFT : RIGHT;
    }

    public int sign() {
        return this == RIGHT ? 1 : -1;
    }

    public Hand opposite() {
        return this == RIGHT ? LEFT : RIGHT;
    }

    String word() {
        return this == RIGHT ? "right" : "left";
    }
}
