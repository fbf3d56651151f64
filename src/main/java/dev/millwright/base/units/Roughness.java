package dev.millwright.base.units;

import dev.millwright.base.check.Refusal;
import dev.millwright.base.geometry.Numbers;
import java.util.List;

/** Ra in micrometres and in microinches. */
public final class Roughness {
    private static final double MICROMETRES_PER_MICROINCH = Unit.MM_PER_INCH / 1000;

    /** The grades N1 to N12 of ISO 1302. Each has a round figure in both units, which count as the same. */
    private static final List<RoughnessGrade> GRADES = List.of(
            new RoughnessGrade(0.025, 1),
            new RoughnessGrade(0.05, 2),
            new RoughnessGrade(0.1, 4),
            new RoughnessGrade(0.2, 8),
            new RoughnessGrade(0.4, 16),
            new RoughnessGrade(0.8, 32),
            new RoughnessGrade(1.6, 63),
            new RoughnessGrade(3.2, 125),
            new RoughnessGrade(6.3, 250),
            new RoughnessGrade(12.5, 500),
            new RoughnessGrade(25, 1000),
            new RoughnessGrade(50, 2000));

    private record RoughnessGrade(double micrometres, double microinches) {}

    private Roughness() {}

    /** In µm, which a bare number is in. */
    public static double of(Quantity given) {
        if (given.isBare()) {
            return given.amount();
        }
        if (!given.dimension().equals(Dimension.LENGTH)) {
            throw new Refusal(
                    "this is " + given.dimension().description() + " where a roughness is needed",
                    "give it in µm or µin");
        }
        double micrometres = Numbers.tidy(1000 * given.amount());
        return GRADES.stream()
                .filter(grade -> Numbers.same(grade.microinches() * MICROMETRES_PER_MICROINCH, micrometres))
                .map(RoughnessGrade::micrometres)
                .findFirst()
                .orElse(micrometres);
    }

    public static double microinches(double micrometres) {
        return GRADES.stream()
                .filter(grade -> Numbers.same(grade.micrometres(), micrometres))
                .map(RoughnessGrade::microinches)
                .findFirst()
                .orElse(micrometres / MICROMETRES_PER_MICROINCH);
    }
}
