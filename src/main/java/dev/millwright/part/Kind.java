package dev.millwright.part;

import dev.millwright.measure.Check;
import dev.millwright.schema.Fields;
import dev.millwright.schema.ValueType;
import dev.millwright.turned.Blank;
import dev.millwright.turned.TurnedBody;
import dev.millwright.turned.TurnedReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * A kind of part, declared once.
 *
 * @param example the keys of a small part, as {@code make} takes them
 * @param blank how the kind's keys give the outside
 */
public record Kind(String name, String help, ValueType.Group keys, String example, Function<Fields, Blank> blank) {
    /** Reads a part of this kind. */
    public Part read(String partName, Fields fields) {
        List<Check> cautions = new ArrayList<>();
        TurnedBody body = new TurnedReader(partName, fields, cautions).read(blank.apply(fields));
        return new Part(
                partName,
                name,
                body,
                PartKeys.material(fields, body.largestDiameter()),
                fields.get(PartKeys.QUANTITY),
                fields.get(PartKeys.EXISTING),
                new Part.Lettering(
                        fields.find(PartKeys.TITLE),
                        fields.find(PartKeys.NUMBER),
                        fields.find(PartKeys.TREATMENT),
                        fields.list(PartKeys.NOTES)),
                List.copyOf(cautions));
    }
}
