package dev.millwright.export;

import dev.millwright.layout.Notation;
import java.util.List;

/**
 * The dimension style of one file.
 *
 * @param factor turns a mm of paper into the figure, in the principal view
 * @param decimals the most that a figure has, unless it is an odd one
 * @param comma whether the decimal mark is a comma
 */
record DxfStyle(double factor, int decimals, boolean comma) {
    static final String NAME = "ISO-129";

    static final DxfStyle FULL_SIZE = of(1, new Notation(false, false));

    /** From the dimension line to its text, in mm. */
    static final double GAP = 1.1;

    private static final int BY_LAYER = 256;

    /** A dimension variable, with its group code in a style and in a dimension's own overrides. */
    enum Variable {
        DIMSCALE(40),
        DIMASZ(41),
        DIMEXO(42),
        DIMDLI(43),
        DIMEXE(44),
        DIMTXT(140),
        DIMCEN(141),
        DIMLFAC(144),
        DIMGAP(147),
        DIMTIH(73),
        DIMTOH(74),
        DIMSE1(75),
        DIMSE2(76),
        DIMTAD(77),
        DIMZIN(78),
        DIMAZIN(79),
        DIMTOFL(172),
        DIMCLRD(176),
        DIMCLRE(177),
        DIMCLRT(178),
        DIMADEC(179),
        DIMDEC(271),
        DIMAUNIT(275),
        DIMLUNIT(277),
        DIMDSEP(278);

        private final int code;

        Variable(int code) {
            this.code = code;
        }

        Setting at(double value) {
            return new Setting(this, value);
        }
    }

    /** A variable's value. */
    record Setting(Variable variable, double value) {
        void inStyle(DxfTags tags) {
            write(tags, variable.code, variable.code);
        }

        void inHeader(DxfTags tags) {
            write(tags.add(9, "$" + variable.name()), 40, 70);
        }

        void inOverrides(DxfTags tags) {
            write(tags.whole(1070, variable.code), 1040, 1070);
        }

        private void write(DxfTags tags, int realCode, int wholeCode) {
            boolean real = variable.code < 60 || (variable.code >= 140 && variable.code < 150);
            if (real) {
                tags.real(realCode, value);
            } else {
                tags.whole(wholeCode, (int) value);
            }
        }
    }

    static DxfStyle of(double scale, Notation notation) {
        return new DxfStyle(notation.factor(scale), notation.inch() ? 4 : 3, notation.comma());
    }

    /** As the sheets are drawn: text above the line and along it, filled arrows, and no trailing zeros. */
    List<Setting> settings() {
        return List.of(
                Variable.DIMSCALE.at(1),
                Variable.DIMASZ.at(3),
                Variable.DIMEXO.at(0),
                Variable.DIMDLI.at(8),
                Variable.DIMEXE.at(2),
                Variable.DIMTXT.at(Notation.TEXT),
                Variable.DIMCEN.at(0),
                Variable.DIMLFAC.at(factor),
                Variable.DIMGAP.at(GAP),
                Variable.DIMTIH.at(0),
                Variable.DIMTOH.at(0),
                Variable.DIMTAD.at(1),
                Variable.DIMZIN.at(8),
                Variable.DIMAZIN.at(2),
                Variable.DIMTOFL.at(1),
                Variable.DIMCLRD.at(BY_LAYER),
                Variable.DIMCLRE.at(BY_LAYER),
                Variable.DIMCLRT.at(BY_LAYER),
                Variable.DIMADEC.at(decimals),
                Variable.DIMDEC.at(decimals),
                Variable.DIMAUNIT.at(0),
                Variable.DIMLUNIT.at(2),
                Variable.DIMDSEP.at(comma ? ',' : '.'));
    }
}
