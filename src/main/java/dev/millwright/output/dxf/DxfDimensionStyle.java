package dev.millwright.output.dxf;

import java.util.List;

/**
 * The dimension style of one file.
 *
 * @param factor turns a mm of paper into the figure, in the principal view
 * @param decimals the most that a figure has, unless it is an odd one
 * @param comma whether the decimal mark is a comma
 */
public record DxfDimensionStyle(double factor, int decimals, boolean comma) {
    static final String NAME = "ISO-129";

    static final DxfDimensionStyle FULL_SIZE = new DxfDimensionStyle(1, 3, false);

    /** The usual lettering height of ISO 3098, in mm. */
    static final double TEXT_HEIGHT = 3.5;

    /** From the dimension line to its text, in mm. */
    static final double GAP = 1.1;

    private static final int BY_LAYER = 256;

    /** A dimension variable, with its group code in a style and in a dimension's own overrides. */
    enum DimVariable {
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

        DimVariable(int code) {
            this.code = code;
        }

        DimSetting at(double value) {
            return new DimSetting(this, value);
        }
    }

    /** A variable's value. */
    record DimSetting(DimVariable variable, double value) {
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

    /** As the sheets are drawn: text above the line and along it, filled arrows, and no trailing zeros. */
    List<DimSetting> settings() {
        return List.of(
                DimVariable.DIMSCALE.at(1),
                DimVariable.DIMASZ.at(3),
                DimVariable.DIMEXO.at(0),
                DimVariable.DIMDLI.at(8),
                DimVariable.DIMEXE.at(2),
                DimVariable.DIMTXT.at(TEXT_HEIGHT),
                DimVariable.DIMCEN.at(0),
                DimVariable.DIMLFAC.at(factor),
                DimVariable.DIMGAP.at(GAP),
                DimVariable.DIMTIH.at(0),
                DimVariable.DIMTOH.at(0),
                DimVariable.DIMTAD.at(1),
                DimVariable.DIMZIN.at(8),
                DimVariable.DIMAZIN.at(2),
                DimVariable.DIMTOFL.at(1),
                DimVariable.DIMCLRD.at(BY_LAYER),
                DimVariable.DIMCLRE.at(BY_LAYER),
                DimVariable.DIMCLRT.at(BY_LAYER),
                DimVariable.DIMADEC.at(decimals),
                DimVariable.DIMDEC.at(decimals),
                DimVariable.DIMAUNIT.at(0),
                DimVariable.DIMLUNIT.at(2),
                DimVariable.DIMDSEP.at(comma ? ',' : '.'));
    }
}
