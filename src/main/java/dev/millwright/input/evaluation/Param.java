package dev.millwright.input.evaluation;

import dev.millwright.base.units.Size;
import dev.millwright.input.yaml.InputFaults;
import dev.millwright.input.yaml.YamlNode;
import java.util.Optional;
import java.util.regex.Pattern;

/** A param has no type of its own: it is a number, a size or a word according to the key that uses it. */
final class Param {
    private static final Pattern WORD_LIKE = Pattern.compile("\\p{L}[\\p{L}\\d ._×-]*");

    private final NameScope scope;
    private final NodeEntry entry;
    private final LazyCell<NameTree.NamedValue> value;
    private final LazyCell<Size> size;
    private final LazyCell<String> phrase;
    private boolean usedAsWord;

    Param(NameScope scope, NodeEntry entry) {
        this.scope = scope;
        this.entry = entry;
        size = scope.cell(entry.name(), entry.place(), () -> entry.scalar().size());
        phrase = scope.cell(entry.name(), entry.place(), () -> entry.scalar().phrase());
        value = scope.cell(entry.name(), entry.place(), () -> {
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
        if (text.equals("auto") && !scope.autos().holds(entry.name())) {
            return Optional.empty();
        }
        try {
            return Optional.of(value.get());
        } catch (InputFaults faults) {
            boolean namesNothing = scope.param(text.split("[ .-]", -1)[0]).isEmpty();
            if (usedAsWord || (WORD_LIKE.matcher(text).matches() && namesNothing && !text.contains("."))) {
                return Optional.empty();
            }
            throw faults;
        }
    }
}
