package dev.millwright.drawing.graphics;

import java.util.List;

/**
 * What a dimension says, with its figure apart from the words round it.
 *
 * @param figure as it is printed; empty where a designation stands for it
 * @param deviations the upper and the lower, if they stand one over the other
 * @param boxed whether the size is theoretically exact
 */
public record DimensionCaption(String before, String figure, String after, List<String> deviations, boolean boxed) {
    public static DimensionCaption of(String before, String figure, String after) {
        return new DimensionCaption(before, figure, after, List.of(), false);
    }
}
