package dev.millwright.body;

import dev.millwright.callout.Definition;
import dev.millwright.measure.Vec3;
import dev.millwright.shape.Workpiece;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A body whose solid is cut at other sizes. Its sheet, its toothings and its reach are still the nominal ones. */
public record SizedBody(Body nominal, Workpiece workpiece) implements Body {
    @Override
    public Definition define(Set<String> named, Map<String, List<Mating>> matings) {
        return nominal.define(named, matings);
    }

    @Override
    public List<Mounted> toothings() {
        return nominal.toothings();
    }

    @Override
    public boolean states(String name) {
        return nominal.states(name);
    }

    @Override
    public double section() {
        return nominal.section();
    }

    @Override
    public double reach(Vec3 direction) {
        return nominal.reach(direction);
    }
}
