package dev.millwright.shop;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a part's treatment means for its route. It is read from the words of the sheet, or else from the material's condition.
 *
 * @param words as the sheet has them
 */
record Treatment(Treatment.Sort sort, String words) {
    private static final Pattern DENIED = Pattern.compile("\\b(not|no|never|un|pre)[ -]?(be )?(harden|heat)\\w*");

    /** Each with the words that tell it; the first that matches is taken. */
    enum Sort {
        NITRIDING("nitrid|nitrocarb"),
        CASE_HARDENING("case[ -]?hard|carburi"),
        SURFACE_HARDENING("induction|flame[ -]?hard|(flank|teeth|surface).*harden|harden.*(flank|teeth)"),
        HARDENING("harden|hrc|quench|temper|heat[ -]?treat|\\d ?(hv|hb)"),
        RELIEVING("relie[vf]"),
        SOFTENING("normali[sz]|anneal"),
        /** A coat that is ground to size. */
        PLATING("hard[ -]?chrom"),
        COATING("plat(e|ing)|chrom|zinc|galvani|nickel|paint|prime|coat|oxid|black|anodi|phosphat|passivat"),
        OTHER("\\S"),
        NONE("");

        private final String signs;

        Sort(String signs) {
            this.signs = signs;
        }
    }

    static Treatment of(Job job) {
        String given = job.part().lettering().treatment().orElse("");
        String lower = given.toLowerCase(Locale.ROOT);
        Treatment stated = new Treatment(sort(DENIED.matcher(lower).replaceAll("")), given);
        WorkMaterial material = job.material();
        if (stated.hardens()
                || !material.isHardenedLater()
                || DENIED.matcher(lower).find()) {
            return stated;
        }
        String condition = material.material().condition();
        Sort sort = condition.contains("case") ? Sort.CASE_HARDENING : Sort.HARDENING;
        String wanted = "Heat treat to the material's condition" + (condition.isEmpty() ? "" : ": " + condition);
        return new Treatment(sort, given.isEmpty() ? wanted : wanted + ". " + given);
    }

    private static Sort sort(String words) {
        return Stream.of(Sort.values())
                .filter(sort -> Pattern.compile(sort.signs).matcher(words).find())
                .findFirst()
                .orElse(Sort.NONE);
    }

    boolean hardens() {
        return sort.compareTo(Sort.HARDENING) <= 0;
    }

    /** Whether it quenches, and so spoils the accuracy of teeth. */
    boolean distorts() {
        return hardens() && sort != Sort.NITRIDING;
    }

    /** Whether it is done when all else is. */
    boolean comesLast() {
        return sort == Sort.COATING || sort == Sort.OTHER;
    }

    String equipment() {
        return switch (sort) {
            case NITRIDING -> "nitriding furnace";
            case CASE_HARDENING -> "carburising furnace, oil quench, temper";
            case SURFACE_HARDENING -> "induction coil, quench, temper";
            case HARDENING -> "furnace, quench, temper";
            case RELIEVING, SOFTENING -> "furnace";
            case PLATING, COATING, OTHER, NONE -> "";
        };
    }
}
