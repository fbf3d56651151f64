package dev.millwright.base.standards;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TreatmentSpecTest {
    private static void assertRead(String words, HeatTreatment process, boolean unknown) {
        TreatmentSpec read = TreatmentSpec.of(words);
        assertEquals(List.of(process, unknown), List.of(read.process(), read.isUnknown()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Case-hardened, 58 to 62 HRC                 | CASE_HARDENING
            Carburize and quench                        | CASE_HARDENING
            Carbonitride 0.3 deep                       | CASE_HARDENING
            Case harden, but do not harden the threads  | CASE_HARDENING
            Gas nitride without white layer             | NITRIDING
            Salt bath nitrocarburising                  | NITROCARBURISING
            Induction harden the seat                   | SURFACE_HARDENING
            Induction 50 HRC                            | SURFACE_HARDENING
            Flanks hardened to 45 HRC                   | SURFACE_HARDENING
            Harden the gear teeth                       | SURFACE_HARDENING
            Harden, then grind the teeth                | HARDENING
            Through harden the teeth                    | HARDENING
            Harden; no decarburisation                  | HARDENING
            Quench and temper                           | HARDENING
            Q&T to 300 HB                               | HARDENING
            58–62 HRC                                   | HARDENING
            Heat treat to HRC 40-45, then grind         | HARDENING
            Hardness 280-320 HB                         | HARDENING
            Stress relief heat treatment                | RELIEVING
            Relieve the stresses after milling          | RELIEVING
            Normalise and temper                        | SOFTENING
            Anneal to 200 HB                            | SOFTENING
            Hard chrome the barrel, then grind          | PLATING
            Black oxide                                 | COATING
            Zinc plate                                  | COATING
            Titanium nitride coating                    | COATING
            Do not harden; paint grey                   | COATING
            Do not harden                               | NONE
            Not induction hardened                      | NONE
            Do not paint or coat                        | NONE
            Annealing is not allowed                    | NONE
            Pre-hardened                                | NONE
            No heat treatment                           | NONE
            Teeth stay soft                             | NONE
            None                                        | NONE
            ''                                          | NONE
            """)
    void aProcessIsNamedInWholeWords(String words, HeatTreatment process) {
        assertRead(words, process, false);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Deburr; measure at room temperature",
                "Einsatzhärten",
                "Nitrieren, 600 HV",
                "Templar y revenir",
                "渗碳淬火",
                "Straighten the plate",
                "Relieve the corners",
                "Fit by induction heating",
                "Check for decarburisation",
                "Remove the paint before welding",
                "30 HRC max",
                "180 HB as supplied",
                "Heat treat"
            })
    void anythingElseIsUnknown(String words) {
        assertRead(words, HeatTreatment.NONE, true);
    }

    @ParameterizedTest
    @CsvSource({"Do not harden, true", "Unhardened, true", "No heat treatment, true", "Do not paint, false"})
    void onlyADenialOfHardeningLeavesASteelSoft(String words, boolean soft) {
        assertEquals(soft, TreatmentSpec.of(words).forbidsHardening());
    }
}
