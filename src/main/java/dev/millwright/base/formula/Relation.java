package dev.millwright.base.formula;

import java.util.Optional;
import java.util.regex.Pattern;

/** The comparisons of a method's criteria and of a user's own check. */
public enum Relation {
    LESS,
    AT_MOST,
    EQUAL,
    UNEQUAL,
    AT_LEAST,
    GREATER;

    public static final Pattern SIGN = Pattern.compile("<=|>=|==|!=|[<>=≤≥≠]");

    /** Two sides are equal within this share of the right one, so that a size which is just enough passes. */
    private static final double SLACK = 1e-9;

    /** The relation that a match of {@link #SIGN} stands for. */
    public static Relation of(String sign) {
        return switch (sign) {
            case "<" -> LESS;
            case "<=", "≤" -> AT_MOST;
            case "!=", "≠" -> UNEQUAL;
            case ">=", "≥" -> AT_LEAST;
            case ">" -> GREATER;
            default -> EQUAL;
        };
    }

    public boolean holds(double left, double right) {
        boolean equal = Math.abs(left - right) <= SLACK * Math.abs(right);
        return switch (this) {
            case LESS -> !equal && left < right;
            case AT_MOST -> equal || left < right;
            case EQUAL -> equal;
            case UNEQUAL -> !equal;
            case AT_LEAST -> equal || left > right;
            case GREATER -> !equal && left > right;
        };
    }

    /** What is available over what is needed, less one. There is none for an equality, or if nothing is needed. */
    public Optional<Double> margin(double left, double right) {
        boolean leftIsAvailable = this == AT_LEAST || this == GREATER;
        double needed = leftIsAvailable ? right : left;
        double margin = (leftIsAvailable ? left : right) / needed - 1;
        boolean ordered = this != EQUAL && this != UNEQUAL;
        return ordered && needed > 0 && Double.isFinite(margin) ? Optional.of(margin) : Optional.empty();
    }
}
