package dev.millwright.turned;

import dev.millwright.gearing.BevelTeeth;
import dev.millwright.measure.Limit;
import dev.millwright.measure.Size;
import dev.millwright.schema.Fields;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A part's outside as its kind states it.
 *
 * @param overall the whole length, with any tolerance of its own
 * @param overallName what an expression calls that length
 */
public record Blank(List<Blank.Piece> pieces, Size overall, String overallName) {
    /**
     * One step of it.
     *
     * @param lengthName what an expression calls its length, within the part
     */
    public record Piece(String name, Fields fields, Size length, String lengthName, Span.Standing standing) {}

    /** The outside of a part that lists its steps. */
    public static Blank stepped(Fields part) {
        List<Fields> steps = part.get(StepKeys.STEPS);
        if (steps.isEmpty()) {
            throw part.refusal(StepKeys.STEPS, "there are no steps", "add one, such as {diameter: 20, length: 50}");
        }
        part.require(StepKeys.STEPS, Limit.STEPS, steps.size());
        List<Piece> pieces = new ArrayList<>();
        part.all(IntStream.range(0, steps.size())
                .<Runnable>mapToObj(index -> () -> {
                    Fields step = steps.get(index);
                    String name = step.find(StepKeys.NAME).orElse("steps." + (index + 1));
                    pieces.add(new Piece(name, step, StepKeys.length(step, false), name + ".length", standing(step)));
                })
                .toList());
        return new Blank(List.copyOf(pieces), StepKeys.overall(part), "length");
    }

    /** A gear shop wants the face width; a bevel gear's is not the length of its step. */
    static Span.Standing standing(Fields step) {
        boolean faced = step.has(ToothKeys.TEETH) && !(ToothKeys.wheel(step) instanceof BevelTeeth);
        return faced || step.has(VeeGrooves.KEY) ? Span.Standing.PREFERRED : Span.Standing.USUAL;
    }
}
