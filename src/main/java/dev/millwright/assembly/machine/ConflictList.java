package dev.millwright.assembly.machine;

import dev.millwright.base.check.BuiltInCheck;
import dev.millwright.base.check.Check;
import dev.millwright.base.check.Status;
import dev.millwright.base.check.Verdict;
import dev.millwright.base.formula.Worksheet;
import dev.millwright.base.schema.Fields;
import dev.millwright.base.standards.Material;
import dev.millwright.base.util.Lists;
import dev.millwright.model.part.Part;
import java.util.ArrayList;
import java.util.List;

/** Collects the keys of one calculation that contradict the machine. Each finding names both places. */
public final class ConflictList {
    /** A speed that is typed from the ratio wanted may miss that of the real teeth by this share. */
    public static final double SLIP = 0.05;

    /** A size that is typed to three or four figures may be off by this share. */
    private static final double ROUNDING = 0.005;

    private final Worksheet sheet;
    private final Fields keys;
    private final List<Verdict> found = new ArrayList<>();
    private final List<Verdict> remarks = new ArrayList<>();

    public ConflictList(Worksheet sheet) {
        this(sheet, sheet.keys());
    }

    /** For a group of keys within the calculation's own. */
    public ConflictList(Worksheet sheet, Fields keys) {
        this.sheet = sheet;
        this.keys = keys;
    }

    public static boolean agree(double one, double other) {
        return Math.abs(one - other) <= ROUNDING * Math.max(Math.abs(one), Math.abs(other));
    }

    /** Whether the first is greater by more than rounding. */
    public static boolean exceeds(double one, double other) {
        return one > other && !agree(one, other);
    }

    /**
     * Adds a failure.
     *
     * @param key the calculation's
     * @param typed what it gives
     * @param place of what contradicts it, as {@link Fields#where} gives it
     * @param actual what stands there
     */
    public void fail(String key, String typed, String place, String actual, String remedy) {
        add(Status.FAIL, key, typed, place, actual, remedy);
    }

    public void fail(String key, String typed, String place, String actual) {
        fail(key, typed, place, actual, "make them agree");
    }

    public void warn(String key, String typed, String place, String actual, String remedy) {
        add(Status.WARN, key, typed, place, actual, remedy);
    }

    private void add(Status status, String key, String typed, String place, String actual, String remedy) {
        String finding = keys.where(key) + " gives " + typed + ", but " + place + " gives " + actual;
        found.add(BuiltInCheck.CONFLICT.verdict(status, finding).advising(remedy));
    }

    /** Adds a verdict of another kind that the machine gives rise to. These follow the conflicts. */
    public void remark(Verdict verdict) {
        remarks.add(verdict);
    }

    /** Fails a key unless its symbol has the actual amount. */
    public void same(String key, String symbol, String place, double actual) {
        if (!agree(sheet.get(symbol), actual)) {
            failAmount(key, symbol, place, actual);
        }
    }

    /** Fails a key that counts on more than there is. */
    public void atMost(String key, String symbol, String place, double actual) {
        if (exceeds(sheet.get(symbol), actual)) {
            failAmount(key, symbol, place, actual);
        }
    }

    /** Fails a key that takes a lighter duty than there is. */
    public void atLeast(String key, String symbol, String place, double actual) {
        if (exceeds(actual, sheet.get(symbol))) {
            failAmount(key, symbol, place, actual);
        }
    }

    private void failAmount(String key, String symbol, String place, double actual) {
        fail(key, sheet.text(symbol), place, sheet.unit(symbol).text(actual));
    }

    /** Fails a strength beyond that at which a part is crushed, if its material is known. */
    public void atMostStrengthOf(String key, String symbol, Part part) {
        part.treatedMaterial()
                .flatMap(Material::crushingStrength)
                .ifPresent(strength -> atMost(key, symbol, MachineModel.of(keys).where(part, "material"), strength));
    }

    /** Fails a torque T that is less than the machine's. */
    public void atLeastTorque(TransmittedTorque torque) {
        atLeast("torque", "T", torque.source().keys().where("kind"), torque.nominal());
    }

    public List<Verdict> verdicts() {
        return Lists.concat(found, remarks);
    }

    /** As checks of the calculation, whose failure stamps the sheets of these parts. */
    public List<Check> checks(List<String> parts) {
        return verdicts().stream()
                .map(verdict -> verdict.on(keys.name(), parts))
                .toList();
    }
}
