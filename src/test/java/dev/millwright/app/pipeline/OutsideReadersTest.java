package dev.millwright.app.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.millwright.app.engine.DesignSource;
import dev.millwright.drawing.sheet.SelfChecks;
import dev.millwright.output.report.Findings;
import dev.millwright.output.report.ReportPages;
import dev.millwright.support.Admesh;
import dev.millwright.support.Designs;
import dev.millwright.support.Outside;
import dev.millwright.support.Run;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other programs read our files. */
class OutsideReadersTest {
    @TempDir
    Path folder;

    private static double figure(String text, String label) {
        Matcher found = Pattern.compile(label + " *: *([\\d.]+)").matcher(text);
        assertTrue(found.find(), text);
        return Double.parseDouble(found.group(1));
    }

    @Test
    void admeshFindsNothingToRepair() throws Exception {
        assertEquals(
                0,
                Run.of("build", Designs.FOLDER.resolve("features.yaml"), "-o", folder, "--only", "stl")
                        .exit());
        for (String part : List.of("spindle", "chuck", "hub", "housing", "screw", "pin")) {
            Admesh.assertClean(folder.resolve("parts/" + part + ".stl"));
        }
    }

    @ParameterizedTest
    @CsvSource({"1:1, 283.46", "1:2, 141.73"})
    void theSheetIsToItsStatedScale(String scale, double points) throws Exception {
        Run.of("make", "pin", "diameter=20", "length=100", "drawing.sheet=A3", "drawing.scale=" + scale, "-o", folder);
        Path pdf = folder.resolve("parts/pin.pdf");
        Designs.assertHolds(Outside.read("pdfinfo", pdf), "1190.55 x 841.89 pts");
        Designs.assertHolds(Outside.read("pdftotext", pdf, "-"), scale);
        List<Double> wideLines = Pattern.compile(
                        "stroke-width(?:=\"|:)1\\.41.*? d=\"M ([\\d.]+) ([\\d.]+) L ([\\d.]+) \\2 \"")
                .matcher(Outside.read("pdftocairo", "-svg", pdf, "-"))
                .results()
                .map(line -> Math.abs(Double.parseDouble(line.group(3)) - Double.parseDouble(line.group(1))))
                .toList();
        assertEquals(2, wideLines.size());
        wideLines.forEach(length -> assertEquals(points, length, 0.01));
    }

    @Test
    void everySignIsSearchableTextInTheEmbeddedFont() throws Exception {
        String note = "⌀4 ±0.1, 0.5×45°, Ra 1.6 µm";
        Run.of("make", "pin", "diameter=5", "length=20", "title=Вал Größe", "notes=" + note, "-o", folder);
        Designs.assertHolds(
                Outside.read("pdftotext", "-enc", "UTF-8", folder.resolve("parts/pin.pdf"), "-"), note, "Вал Größe");
        List<String> fonts = Outside.read("pdffonts", folder.resolve("parts/pin.pdf"))
                .lines()
                .skip(2)
                .toList();
        assertEquals(1, fonts.size());
        assertTrue(fonts.get(0).matches(".*DejaVuSans.* yes +yes +yes .*"), fonts.get(0));
    }

    @Test
    void aFailedCheckMarksTheSheetsThatItConcerns() throws Exception {
        Run run = Run.of("build", Designs.FOLDER.resolve("fits.yaml"), "-o", folder, "--set", "bush.outside=26 h6");
        assertEquals(1, run.exit());
        Designs.assertHolds(run.out(), "fail pressed:", "expected interference");
        for (String part : List.of("pin", "bush", "sleeve")) {
            String text = Outside.read("pdftotext", folder.resolve("parts/" + part + ".pdf"), "-");
            assertEquals(!part.equals("pin"), text.contains("NOT FOR MANUFACTURE"), part);
        }
        // The assembly's two sheets go before those of the three parts.
        assertEquals(5, figure(Outside.read("pdfinfo", folder.resolve("drawings.pdf")), "Pages"));
        Designs.assertHolds(
                Outside.read("pdftotext", "-l", "1", folder.resolve("drawings.pdf"), "-"),
                "Assembly drawing of",
                "NOT FOR MANUFACTURE");
        Designs.assertHolds(
                Outside.read("pdftotext", "-layout", folder.resolve("report.pdf"), "-"),
                "pressed: fail",
                "+21",
                "0.550",
                "71.4 %");
    }

    @Test
    void theReportsTextIsClear() {
        Findings findings = new BuildResult(DesignSource.open("live-centre"), false).findings();
        ReportPages.of(findings, findings.calculations().get(), List.of())
                .forEach(page -> assertEquals(List.of(), SelfChecks.struckText(page.ink())));
    }
}
