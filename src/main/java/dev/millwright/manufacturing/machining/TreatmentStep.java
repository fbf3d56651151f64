package dev.millwright.manufacturing.machining;

import dev.millwright.base.standards.HeatTreatment;
import dev.millwright.base.standards.Material;
import dev.millwright.base.standards.TreatmentSpec;

/**
 * What a part's treatment means for its route. It is read from the words of the sheet, or else from the material's condition.
 *
 * @param words as the sheet has them
 */
record TreatmentStep(HeatTreatment sort, String words) {
    static TreatmentStep of(PartJob job) {
        TreatmentSpec asked = job.part().treatment();
        TreatmentStep stated = new TreatmentStep(asked.process(), asked.words());
        WorkMaterial material = job.material();
        boolean leftSoft = asked.forbidsHardening() || asked.process() == HeatTreatment.SOFTENING;
        if (stated.hardens() || leftSoft || !material.isHardenedLater()) {
            return stated;
        }
        String condition = material.material().condition();
        boolean carburised = material.material().metallurgy().hardening() == Material.Hardening.CASE_HARDENED;
        HeatTreatment sort = carburised ? HeatTreatment.CASE_HARDENING : HeatTreatment.HARDENING;
        String wanted = "Heat treat to the material's condition" + (condition.isEmpty() ? "" : ": " + condition);
        return new TreatmentStep(sort, asked.process() == HeatTreatment.NONE ? wanted : wanted + ". " + asked.words());
    }

    boolean hardens() {
        return sort.hardens();
    }

    /** Whether it quenches, and so spoils the accuracy of teeth. */
    boolean distorts() {
        return hardens() && !sort.nitrides();
    }

    /** Whether it is done when all else is. */
    boolean comesLast() {
        return sort == HeatTreatment.COATING;
    }

    String equipment() {
        return switch (sort) {
            case NITRIDING, NITROCARBURISING -> "nitriding furnace";
            case CASE_HARDENING -> "carburising furnace, oil quench, temper";
            case SURFACE_HARDENING -> "induction coil, quench, temper";
            case HARDENING -> "furnace, quench, temper";
            case RELIEVING, SOFTENING -> "furnace";
            case PLATING, COATING, NONE -> "";
        };
    }
}
