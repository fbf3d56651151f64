package dev.millwright.ink;

import java.util.List;

/**
 * What a dimension says, with its figure apart from the words round it.
 *
 * @param figure as it is printed; empty where a designation stands for it
 * @param deviations the upper and the lower, if they stand one over the other
 * @param boxed whether the size is theoretically exact
 */
public record Wording(String before, String figure, String after, List<String> deviations, boolean boxed) {
    public static Wording of(String before, String figure, String after) {
        return new Wording(before, figure, after, List.of(), false);
    }
}
