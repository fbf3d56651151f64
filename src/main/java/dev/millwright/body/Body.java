package dev.millwright.body;

import dev.millwright.callout.Definition;
import dev.millwright.measure.Vec3;
import dev.millwright.shape.Workpiece;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** A part's exact description, from which its solid, its sheet and its joints all follow. */
public interface Body {
    Workpiece workpiece();

    /** What its views show, if that is simpler: a gear is drawn as its blank (ISO 2203). */
    Optional<Workpiece> blank();

    /**
     * What the sheet must say.
     *
     * @param named the lengths that stacks name, which are dimensioned directly
     * @param matings what its teeth run with, by their names
     */
    Definition define(Set<String> named, Map<String, List<Mating>> matings);

    List<Mounted> toothings();

    /** Whether the sheet gives the size of this name just as the file does, once a stack names it. */
    boolean states(String name);

    /** What of the part rests on tables with one source or none, unless the file overrides it. */
    List<String> unconfirmed();

    /** The thickness of the stock, on which a material's strength depends. */
    double section();

    /** How far the part reaches along a unit direction of its own frame, at the most. */
    double reach(Vec3 direction);
}
