package dev.millwright.base.standards;

import java.util.Optional;

/** What a treatment makes of a steel's strengths. The limits of teeth are those of ISO 6336-5 for the quality MQ. */
final class TreatedSteel {
    /** At 500 HV, the least that the standard covers. */
    private static final double INDUCTION_PITTING = 1152;

    private static final double INDUCTION_ROOT = 359;
    private static final double NITRIDED_PITTING = 998;
    private static final double NITRIDED_ROOT = 363;

    /** Those of the quality ML, since the hardness of so thin a skin is not known. */
    private static final double NITROCARBURISED_PITTING = 650;

    private static final double NITROCARBURISED_ROOT = 224;

    /** A steel that is softer than this, in HB as supplied, has too little carbon to be hardened by a quench. */
    private static final double LEAST_HARDENABLE = 149;

    /** A steel that is softer than this before it is nitrided lacks the alloy for a hard case. */
    private static final double LEAST_NITRIDABLE = 220;

    private TreatedSteel() {}

    static Material of(Material steel, TreatmentSpec asked) {
        HeatTreatment treatment = asked.process();
        boolean carburised = steel.gearLimits()
                .filter(limits -> limits.group() == GearMaterialGroup.CASE_HARDENED)
                .isPresent();
        boolean leftSoft = carburised && !treatment.hardens() && asked.forbidsHardening();
        if (treatment == HeatTreatment.SOFTENING || leftSoft) {
            return softened(steel);
        }
        return steel.with(
                steel.yieldStrength(),
                steel.ultimateStrength(),
                steel.gearLimits()
                        .map(limits -> !asked.sparesTeeth()
                                ? hardened(limits, asked)
                                : carburised ? softened(steel).gearLimits().orElseThrow() : limits));
    }

    /** The table has few soft conditions, so a hardened steel that is softened counts as normalised C45. */
    private static Material softened(Material steel) {
        if (steel.metallurgy().hardening() == Material.Hardening.NONE) {
            return steel;
        }
        Material soft = Material.find("C45", Optional.of("normalised"), 0);
        return steel.with(soft.yieldStrength(), soft.ultimateStrength(), soft.gearLimits());
    }

    private static Material.GearLimits hardened(Material.GearLimits core, TreatmentSpec asked) {
        HeatTreatment treatment = asked.process();
        double hardness = core.hardness();
        if (treatment == HeatTreatment.NITRIDING && hardness >= LEAST_NITRIDABLE) {
            return new Material.GearLimits(GearMaterialGroup.NITRIDED, NITRIDED_PITTING, NITRIDED_ROOT, hardness);
        }
        if (treatment.nitrides() && hardness >= LEAST_HARDENABLE) {
            return new Material.GearLimits(
                    GearMaterialGroup.NITROCARBURISED, NITROCARBURISED_PITTING, NITROCARBURISED_ROOT, hardness);
        }
        if (treatment == HeatTreatment.SURFACE_HARDENING
                && core.group() != GearMaterialGroup.CASE_HARDENED
                && hardness >= LEAST_HARDENABLE) {

            return new Material.GearLimits(
                    GearMaterialGroup.INDUCTION_HARDENED,
                    INDUCTION_PITTING,
                    asked.sparesRoots() ? core.root() : INDUCTION_ROOT,
                    hardness);
        }
        return core;
    }
}
