package dev.millwright.body;

import dev.millwright.measure.Curve;
import dev.millwright.measure.Placement;
import dev.millwright.measure.Size;
import dev.millwright.measure.Vec3;
import dev.millwright.standards.ScrewHoles;
import dev.millwright.standards.ScrewThread;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A feature that is not turned with the profile, as a process planner sees it. Sizes are in mm. */
public sealed interface Cut {
    Site site();

    /**
     * Where a feature lies.
     *
     * @param name the file's name for it, or nothing
     * @param side the way from it to the tool
     * @param trace its outline: in a turned part's half section, or on a block as {@link #eye} sees it
     */
    record Site(String name, Vec3 side, List<Curve> trace) {

        /** This and another on the same side. */
        public Site with(Site other) {
            String both = name.equals(other.name) ? name : name + ", " + other.name;
            return new Site(
                    both,
                    side,
                    Stream.concat(trace.stream(), other.trace.stream()).toList());
        }

        /** The view of a block from one of its six sides. */
        public static Placement eye(Vec3 side) {
            return Placement.of(Vec3.ZERO, Math.abs(side.y()) > 0.5 ? Vec3.X : Vec3.Y.cross(side), side);
        }
    }

    /**
     * Like holes that are drilled.
     *
     * @param depth of the drill's full diameter
     * @param threaded the length of any thread
     */
    record Holes(
            Site site,
            int count,
            Size diameter,
            double depth,
            boolean blind,
            Optional<ScrewThread> thread,
            double threaded,
            Optional<ScrewHoles.Counterbore> counterbore)
            implements Cut {

        /** So many of the same kind, elsewhere. */
        public Holes at(Site other, int many) {
            return new Holes(other, many, diameter, depth, blind, thread, threaded, counterbore);
        }
    }

    /**
     * Like bores in a block.
     *
     * @param length of the wall that is cut
     * @param depth from the face to the floor, if there is one
     * @param opened the diameter of a narrower step beyond it, or zero
     */
    record Bores(Site site, int count, Size diameter, double length, Optional<Size> depth, double opened)
            implements Cut {}

    /**
     * Like pockets, slots, windows or steps.
     *
     * @param width across its narrower way
     * @param depth to its floor, or through the metal
     * @param volume of the metal in one
     * @param rim the length of the wall round one
     */
    record Pockets(Site site, int count, Size width, Size length, Size depth, Reach reach, double volume, double rim)
            implements Cut {}

    /** How a tool gets at a pocket. */
    enum Reach {
        THROUGH,
        BLIND,
        /** It lies in the wall of a bore. */
        UNDERCUT,
        /** No tool gets at it. */
        ENCLOSED
    }

    /** Like round pieces that stand on a block. */
    record Bosses(Site site, int count, Size diameter, double height) implements Cut {}

    /**
     * A keyway in a shaft.
     *
     * @param disc the diameter of a Woodruff cutter
     */
    record Keyseat(Site site, Size width, Size depth, Size length, Optional<Double> disc) implements Cut {}

    /** A keyway along a bore. */
    record HubKeyway(Site site, Size width, Size depth, double length) implements Cut {}

    /** Flats round a step, each as deep as {@code depth} and as wide as {@code breadth}. */
    record Flats(Site site, int count, Size across, Size length, double depth, double breadth) implements Cut {}
}
