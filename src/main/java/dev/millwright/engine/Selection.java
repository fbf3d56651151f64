package dev.millwright.engine;

import dev.millwright.part.Part;
import dev.millwright.solid.Solids;
import java.util.List;
import java.util.Set;

/**
 * Which of a build's files to write. Every check runs whatever is selected.
 *
 * @param parts the parts to write files for; none means all
 * @param chord the greatest distance between an STL's facets and the exact surface, in mm
 * @param mid whether solids have the middle of each tolerance, and not their nominal sizes
 * @param kerf the width that the cutter takes, for cutting outlines, in mm
 */
public record Selection(Set<Format> formats, List<String> parts, double chord, boolean mid, double kerf) {
    public static final Selection ALL = of(Format.values());

    /** These formats of every part, with nothing else chosen. */
    public static Selection of(Format... formats) {
        return new Selection(Set.of(formats), List.of(), Solids.USUAL_CHORD, false, 0);
    }

    boolean has(Format format) {
        return formats.contains(format);
    }

    boolean holds(Part part) {
        return parts.isEmpty() || parts.contains(part.name());
    }

    /** Whether the files of the design as a whole are written. */
    boolean whole() {
        return parts.isEmpty();
    }
}
