package dev.millwright.formula;

import dev.millwright.measure.Verdict;
import dev.millwright.schema.Fields;
import dev.millwright.schema.Output;
import java.util.List;

/** What a method has beyond single formulae: things that it repeats for each item, tables, diagrams and remarks. */
public interface Annex {
    default List<Verdict> verdicts(Worksheet sheet, boolean advised) {
        return List.of();
    }

    /** Outputs whose names the design decides. */
    default List<Output> outputs(Fields keys) {
        return List.of();
    }

    default List<Working.Block> blocks(Worksheet sheet) {
        return List.of();
    }

    default List<String> notes(Worksheet sheet) {
        return List.of();
    }

    default List<String> doubts(Worksheet sheet) {
        return List.of();
    }
}
