package dev.millwright.part;

import dev.millwright.measure.Placement;

/** A fit, as the calculation of its shaft sees it. */
public interface Mounting {
    /** The name of the shaft's part, which is known without reading either part. */
    String shaft();

    Carried carried();

    /**
     * A part on a shaft.
     *
     * @param z of the middle of its bore, on the shaft
     * @param frame its own, within the shaft's
     * @param supports whether the shaft turns in it, and it is no seal
     */
    record Carried(Part part, String step, double z, Placement frame, boolean supports) {}
}
