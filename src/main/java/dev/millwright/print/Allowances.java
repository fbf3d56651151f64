package dev.millwright.print;

/**
 * What a printer's errors call for, in mm. Each takes material away.
 *
 * @param hole on the diameter
 * @param shaft on the diameter
 * @param keyway on the width
 * @param backlash of a pair, so half of it on each tooth
 * @param thread on the diameters of a screw, and again on those of its nut
 */
public record Allowances(double hole, double shaft, double keyway, double backlash, double thread) {
    /** Those that become these once the solid is scaled. */
    Allowances before(double scale) {
        return new Allowances(hole / scale, shaft / scale, keyway / scale, backlash / scale, thread / scale);
    }
}
