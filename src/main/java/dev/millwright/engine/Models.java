package dev.millwright.engine;

import dev.millwright.body.Body;
import dev.millwright.solid.Solid;

/** The solids that a build's files hold: at nominal sizes, or at the middle of each tolerance. */
final class Models {
    Models(Source source, Evaluation evaluation, boolean mid) {}

    Body body(PartCell cell) {
        return cell.part().body();
    }

    /** Any thread may ask. */
    Solid solid(PartCell cell, double chord) {
        return cell.solid(chord);
    }
}
