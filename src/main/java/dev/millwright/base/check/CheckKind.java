package dev.millwright.base.check;

import java.util.Optional;

/** What a check tests. Its methods give the verdicts. */
public sealed interface CheckKind permits BuiltInCheck, CalculationCheck {
    /** Its name in reports. */
    String id();

    /** Whether it is about the print kit alone, so that its failure stamps no sheet. */
    default boolean isOfPrintKit() {
        return false;
    }

    default Verdict verdict(Status status, String finding) {
        return new Verdict(this, status, finding, "", Optional.empty(), Optional.empty());
    }

    default Verdict pass(String finding) {
        return verdict(Status.PASS, finding);
    }

    default Verdict warn(String finding) {
        return verdict(Status.WARN, finding);
    }

    default Verdict fail(String finding) {
        return verdict(Status.FAIL, finding);
    }

    /** A verdict on a value that should be large: it fails under the first limit and warns under the second. */
    default Verdict atLeast(double value, double least, double advised, String finding, String remedy) {
        Status status = value < least ? Status.FAIL : value < advised ? Status.WARN : Status.PASS;
        double limit = status == Status.FAIL ? least : advised;
        Optional<Double> margin = Optional.of(value / limit - 1).filter(unused -> limit > 0 && Double.isFinite(value));
        return verdict(status, finding)
                .advising(status == Status.PASS ? "" : remedy)
                .withMargin(margin);
    }
}
