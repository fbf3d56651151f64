package dev.millwright.input.evaluation;

import dev.millwright.base.units.Size;
import dev.millwright.input.yaml.InputFaults;
import dev.millwright.input.yaml.YamlNode;
import java.util.Optional;
import java.util.regex.Pattern;

/** A param has no type of its own: it is a number, a size or a word according to the key that uses it. */
final class Param {
    private static final Pattern WORD_LIKE = Pattern.compile("\\p{L}[\\p{L}\\d ._×-]*");

    private final NodeEntry entry;
    private final LazyCell<NameTree.NamedValue> value;
    private final LazyCell<Size> size;
    private final LazyCell<String> phrase;
    private boolean usedAsWord;

    Param(NodeEntry entry) {

        this.entry = entry;
        size = entry.cell(() -> entry.scalar().size());
        phrase = entry.cell(() -> entry.scalar().phrase());
        value = entry.cell(() -> {
            String text = entry.scalar().text();
            SizeParser.requireUnambiguous(SizeParser.looksToleranced(text) ? "" : text);
            return SizeParser.looksToleranced(text) || text.equals("auto")
                    ? NameTree.NamedValue.of(size.get())
                    : NameTree.NamedValue.of(entry.scalar().quantity());
        });
    }

    YamlNode node() {
        return entry.node();
    }

    NameTree.NamedValue value() {
        return value.get();
    }

    Size size() {
        return size.get();
    }

    String phrase() {
        usedAsWord = true;
        return phrase.get();
    }

    /** Its value, unless it is a word such as a material or a thread. */
    Optional<NameTree.NamedValue> number() {
        String text = entry.scalar().plain();
        if (text.equals("auto") && !entry.scope().autos().holds(entry.name())) {
            return Optional.empty();
        }
        try {
            return Optional.of(value.get());
        } catch (InputFaults faults) {
            boolean namesNothing =
                    entry.scope().param(text.split("[ .-]", -1)[0]).isEmpty();
            if (usedAsWord || (WORD_LIKE.matcher(text).matches() && namesNothing && !text.contains("."))) {
                return Optional.empty();
            }
            throw faults;
        }
    }
}
