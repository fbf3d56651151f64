package dev.millwright.drawing.sheet;

import java.util.List;

/**
 * The text of a sheet's title block and notes.
 *
 * @param design what the file calls the design and the part
 * @param caption what the title block puts over {@code design}
 * @param notes the file's notes and those that its joints add
 */
public record SheetText(
        String title,
        String design,
        String number,
        String material,
        String treatment,
        String mass,
        int quantity,
        Issuer issuer,
        List<String> notes,
        String caption) {
    public SheetText withMass(String other) {
        return new SheetText(title, design, number, material, treatment, other, quantity, issuer, notes, caption);
    }

    /** Who issues a design's sheets, and when. Anything may be left empty. */
    public record Issuer(String owner, String revision, String date, String drawn, String approved) {}
}
