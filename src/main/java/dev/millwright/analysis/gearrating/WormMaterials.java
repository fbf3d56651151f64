package dev.millwright.analysis.gearrating;

import dev.millwright.base.formula.Worksheet;
import dev.millwright.base.standards.Material;
import java.util.Optional;

/** The pairs of materials that a worm set may run on, each with Buckingham's wear factor in MPa and its friction over that on bronze. */
enum WormMaterials {
    HARD_STEEL_ON_BRONZE(0.55, 1),
    SOFT_STEEL_ON_BRONZE(0.41, 1),
    STEEL_ON_IRON(0.35, 1.2),
    /** The method has no figures for it. These are those of the worst pair that it has, with the friction of steel on steel. */
    OTHER(0.35, 2);

    private final double wear;
    private final double friction;

    WormMaterials(double wear, double friction) {
        this.wear = wear;
        this.friction = friction;
    }

    /** A gear of no stated material is taken to be what the method is for. */
    static WormMaterials of(Worksheet sheet) {
        Optional<Material> worm = GearMaterials.find(sheet.of(0));
        Optional<Material> wheel = GearMaterials.find(sheet.of(1));
        if (worm.filter(material -> !material.isSteel()).isPresent()) {
            return OTHER;
        }
        if (wheel.filter(material -> !material.isBronze()).isPresent()) {
            boolean iron = wheel.flatMap(Material::gearLimits)
                    .filter(limits -> limits.group().isIron())
                    .isPresent();
            return iron ? STEEL_ON_IRON : OTHER;
        }
        boolean hard = worm.map(material -> material.gearLimits()
                        .filter(limits -> limits.group().isSurfaceHardened())
                        .isPresent())
                .orElse(true);
        return hard ? HARD_STEEL_ON_BRONZE : SOFT_STEEL_ON_BRONZE;
    }

    double wear() {
        return wear;
    }

    double friction() {
        return friction;
    }
}
