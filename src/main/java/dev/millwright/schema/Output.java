package dev.millwright.schema;

import dev.millwright.measure.Size;
import java.util.function.Function;

/**
 * A length that a group works out from as few of its keys as it can, so that naming it makes no false cycle.
 * Where a key of the same name is given, the key wins.
 */
public record Output(String name, String help, Function<Fields, Size> formula) {}
