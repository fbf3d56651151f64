package dev.millwright.assembly.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.base.check.Check;
import dev.millwright.base.check.Status;
import dev.millwright.support.Designs;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A design with one figure left open, tried on either side of a limit. */
final class Twins {
    private Twins() {}

    static List<Check> doubts(String design) {
        return Designs.of(design).findings().checks().stream()
                .filter(check -> check.status() != Status.PASS)
                .toList();
    }

    static void assertClean(String design) {
        assertEquals(List.of(), doubts(design));
    }

    /** The design is clean with the first figure for {@code $}. With the second it has this fault, as "fail limits", in these words. */
    static Check apart(String design, String sound, String faulty, String fault, String... words) {
        assertClean(design.replace("$", sound));
        Check check = fault(design.replace("$", faulty), fault);
        Designs.assertHolds(check.message(), words);
        return check;
    }

    static Check fault(String design, String fault) {
        List<Check> doubts = doubts(design);
        return doubts.stream()
                .filter(check -> fault.equals(check.status().word() + " " + check.id()))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + fault + " among " + doubts));
    }

    /** The first group of a pattern in a message. */
    static String figure(Check check, String pattern) {
        Matcher found = Pattern.compile(pattern).matcher(check.message());
        assertTrue(found.find(), check.message());
        return found.group(1);
    }
}
