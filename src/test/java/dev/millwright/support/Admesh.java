package dev.millwright.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** ADMesh, as a reader of our STL files. It exits 0 on an open mesh, so all is judged from what it prints. */
public final class Admesh {
    private Admesh() {}

    /** The file is one piece with nothing to repair. */
    public static void assertClean(Path stl) throws InterruptedException {
        String printed = Outside.read("admesh", stl);
        assertEquals(1, figure(printed, "Number of parts"));
        for (String fault : List.of(
                "Total disconnected facets",
                "Degenerate facets",
                "Edges fixed",
                "Facets reversed",
                "Backwards edges")) {
            assertEquals(0, figure(printed, fault), stl + ": " + fault);
        }
    }

    private static double figure(String printed, String label) {
        Matcher found = Pattern.compile(label + "\\s*:\\s*([\\d.]+)").matcher(printed);
        assertTrue(found.find(), printed);
        return Double.parseDouble(found.group(1));
    }
}
