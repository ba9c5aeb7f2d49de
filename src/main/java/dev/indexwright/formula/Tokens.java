package dev.indexwright.formula;

import dev.indexwright.problem.InputException;
import dev.indexwright.text.AmountSlips;
import dev.indexwright.yaml.Scalar;
import dev.indexwright.yaml.YamlParser;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** A parser's place in a formula, and the means to point at a fault in it. */
final class Tokens {
    private static final int DEEPEST = 40;
    private static final Map<String, String> USUAL_SLIPS = Map.ofEntries(
            Map.entry("==", "write = for equality"),
            Map.entry("<>", "write != for inequality"),
            Map.entry("=>", "write >="),
            Map.entry("=<", "write <="),
            Map.entry("&&", "write 'and'"),
            Map.entry("||", "write 'or'"),
            Map.entry("!", "write 'not'"),
            Map.entry("**", "write ^ for a power"),
            Map.entry("×", "write * to multiply"),
            Map.entry("x", "write * to multiply"),
            Map.entry("÷", "write / to divide"),
            Map.entry("−", "write a plain - for a minus"),
            Map.entry("≥", "write >="),
            Map.entry("≤", "write <="),
            Map.entry("≠", "write !="),
            Map.entry(";", "a comma separates a function's values"),
            Map.entry("\"", "text goes in single quotes"),
            Map.entry("'", "this quote is never closed"),
            Map.entry(",", "write numbers without commas, like 25 million"),
            Map.entry("by", "write 'per', as in sum(par per issuer)"),
            Map.entry("between", "write it like x >= 1 and x <= 5"),
            Map.entry("$", "write an amount without its currency, like 25 million"),
            Map.entry(
                    "per", "'per' goes inside a function over a group, before any 'where', as in sum(par per issuer)"),
            Map.entry("where", "'where' goes inside a function over a group, as in sum(par where selected)"));

    private final Scalar source;
    private final String owner;
    private final List<Token> tokens;
    private final BitSet failedAsKeyword = new BitSet();
    private int position;
    private int depth;

    Tokens(Scalar source, String owner, Namespace names) {
        this.source = source;
        this.owner = owner;
        // A word processor curls quotes, so a curly one counts wherever a straight one would not be inside a word.
        this.tokens = Token.split(source.text().replace('‘', '\'').replaceAll("’(?!\\p{L})", "'"), names);
    }

    List<Token> all() {
        return tokens;
    }

    Token peek() {
        return peek(0);
    }

    Token peek(int ahead) {
        return tokens.get(Math.min(position + ahead, tokens.size() - 1));
    }

    Token next() {
        Token token = peek();
        position = Math.min(position + 1, tokens.size() - 1);
        return token;
    }

    boolean atEnd() {
        return peek().kind() == Token.Kind.END;
    }

    boolean isOutermost() {
        return depth == 0;
    }

    /** Goes back to a token that has been read. */
    void returnTo(Token token) {
        position = tokens.indexOf(token);
    }

    /** Reads one level further in. */
    <T> T nested(Supplier<T> inner) {
        if (depth == DEEPEST) {
            throw error(peek(), peek().text(), "brackets nested more than " + DEEPEST + " deep", "");
        }
        depth++;
        try {
            return inner.get();
        } finally {
            depth--;
        }
    }

    /** Reads what starts with a keyword. Empty, with nothing read, if that fails and the word can be a name instead. */
    <T> Optional<T> keywordOrName(boolean isName, Supplier<T> reader) {
        int start = position;
        try {
            return failedAsKeyword.get(start) ? Optional.empty() : Optional.of(reader.get());
        } catch (InputException e) {
            if (!isName) {
                throw e;
            }
            failedAsKeyword.set(start);
            position = start;
            return Optional.empty();
        }
    }

    /** Moves past the word or symbol if it is next. */
    boolean accept(String text) {
        boolean found = peek().is(text);
        if (found) {
            next();
        }
        return found;
    }

    void expect(String text) {
        if (!accept(text)) {
            throw unexpected("'" + text + "'");
        }
    }

    /** What was written from the token up to here, on one line. */
    String since(Token first) {
        return source.text()
                .substring(first.start(), tokens.get(position - 1).end())
                .replaceAll("\\s*\\n\\s*", " ");
    }

    InputException unexpected(String expected) {
        return unexpected(expected, "");
    }

    /** The hint gives way to one for a well-known slip. */
    InputException unexpected(String expected, String hint) {
        Token token = peek();
        Token before = tokens.get(Math.max(0, position - 1));
        Optional<String> amount = Optional.of(before.text() + " " + token.text())
                .filter(any -> before.kind() == Token.Kind.NUMBER && token.kind() == Token.Kind.WORD)
                .flatMap(AmountSlips::hint);
        if (amount.isPresent()) {
            String written = source.text().substring(before.start(), token.end());
            return error(before, written, "'" + written + "' is not a number", amount.get());
        }
        String found = atEnd() ? "the end" : "'" + token.text() + "'";
        return error(
                token,
                token.text(),
                "expected " + expected + " but found " + found,
                atEnd() && source.isCutAtAComma()
                        ? YamlParser.QUOTE_THE_FORMULA
                        : USUAL_SLIPS.getOrDefault(token.kind() == Token.Kind.LONG_NAME ? "\"" : token.text(), hint));
    }

    /** Checks a type, and places any mismatch at the formula that starts with the token. */
    <T> T checked(Token first, Formula formula, Supplier<T> check) {
        try {
            return check.get();
        } catch (TypeRules.Mismatch e) {
            throw error(first, formula.text(), String.valueOf(e.getMessage()), e.hint());
        }
    }

    /** A fault that starts at the token and is as long as the text. */
    InputException error(Token first, String text, String message, String hint) {
        return new InputException(source.locate(first.start(), text.length()), message + " in " + owner, hint);
    }
}
