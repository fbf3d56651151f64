package dev.millwright.base.formula;

import dev.millwright.base.schema.Fields;
import dev.millwright.base.schema.Key;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * One way to get the value of a symbol. A method may have several for one symbol, and takes the first that it can.
 *
 * @param name what expressions call it, or nothing
 * @param member zero, or one for the second of a pair
 * @param section the heading that it stands under
 * @param doubt what of it rests on an unconfirmed table
 */
record SymbolDefinition(
        String symbol,
        String name,
        String help,
        DisplayUnit unit,
        SymbolSource source,
        int member,
        String section,
        Predicate<Fields> when,
        Function<Worksheet, Optional<String>> doubt) {
    SymbolDefinition onlyWhen(Predicate<Fields> condition) {
        return new SymbolDefinition(symbol, name, help, unit, source, member, section, when.and(condition), doubt);
    }

    SymbolDefinition doubting(Function<Worksheet, Optional<String>> other) {
        return new SymbolDefinition(symbol, name, help, unit, source, member, section, when, other);
    }

    SymbolDefinition from(SymbolSource other) {
        return new SymbolDefinition(symbol, name, help, unit, other, member, section, when, doubt);
    }

    /** The key that gives it, if one does. */
    Optional<Key<?>> key() {
        return source instanceof SymbolSource.FromKey given ? Optional.of(given.key()) : Optional.empty();
    }

    /** The text for one member of a pair, whose number stands for # and whose mate's for §. */
    static String ofMember(String text, int member) {
        return text.replace('#', (char) ('1' + member)).replace('§', (char) ('2' - member));
    }
}
