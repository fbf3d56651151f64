package dev.millwright.gearing;

/**
 * Two toothings that a calculation has made for each other.
 *
 * @param name the calculation's
 */
public record Pair(String name, Toothing pinion, Toothing wheel, Meshing.Setting setting) {
    public Meshing meshing() {
        return Meshing.of(pinion, wheel, setting);
    }
}
