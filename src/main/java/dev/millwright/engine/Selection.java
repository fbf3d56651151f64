package dev.millwright.engine;

import dev.millwright.part.Part;
import dev.millwright.solid.Solids;
import java.util.List;

/**
 * Which of a build's files to write. Every check runs whatever is selected.
 *
 * @param parts the parts to write files for; none means all
 * @param chord the greatest distance between an STL's facets and the exact surface, in mm
 */
public record Selection(boolean stl, boolean pdf, boolean glb, List<String> parts, double chord) {
    public static final Selection ALL = new Selection(true, true, true, List.of(), Solids.USUAL_CHORD);

    boolean holds(Part part) {
        return parts.isEmpty() || parts.contains(part.name());
    }
}
