package dev.millwright.page;

import dev.millwright.export.SvgWriter;
import dev.millwright.ink.Ink;
import dev.millwright.ink.Page;
import dev.millwright.ink.Typeface;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * The sheets of one drawing, as SVG.
 *
 * @param part the part's name, or nothing for an assembly
 * @param characters those that the font must have for them
 */
public record Sheets(String title, String part, List<Blob> pages, Set<Integer> characters) {
    public static Sheets of(String title, String part, List<Page> pages) {
        Set<Integer> characters = new TreeSet<>();
        for (Page page : pages) {
            for (Ink mark : Ink.flat(page.ink())) {
                if (mark instanceof Ink.Text text) {
                    Typeface.drawable(text.words()).codePoints().forEach(characters::add);
                }
            }
        }
        return new Sheets(
                title,
                part,
                pages.stream().map(page -> new Blob(SvgWriter.text(page))).toList(),
                characters);
    }
}
