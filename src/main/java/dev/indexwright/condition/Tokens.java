package dev.indexwright.condition;

import dev.indexwright.problem.InputException;
import dev.indexwright.yaml.Scalar;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** A parser's place in a condition, and the means to point at a fault in it. */
final class Tokens {

    private static final int DEEPEST = 40;

    private static final Map<String, String> USUAL_SLIPS = Map.of(
            "==", "write = for equality",
            "<>", "write != for inequality",
            "=>", "write >=",
            "=<", "write <=",
            "&&", "write 'and'",
            "||", "write 'or'",
            "!", "write 'not'",
            "\"", "text goes in single quotes",
            "'", "this quote is never closed",
            ",", "write numbers without commas, like 25 million");

    private final Scalar source;
    private final String owner;
    private final List<Token> tokens;
    private int position;
    private int depth;

    Tokens(Scalar source, String owner) {
        this.source = source;
        this.owner = owner;
        // A word processor curls quotes, so a curly one counts wherever a straight one would not be inside a word.
        this.tokens = Token.split(source.text().replace('‘', '\'').replaceAll("’(?!\\p{L})", "'"));
    }

    int count() {
        return tokens.size();
    }

    Token peek() {
        return tokens.get(position);
    }

    Token next() {
        Token token = peek();
        position = Math.min(position + 1, tokens.size() - 1);
        return token;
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
        Token token = peek();
        String found = token.kind() == Token.Kind.END ? "the end" : "'" + token.text() + "'";
        return error(
                token,
                token.text(),
                "expected " + expected + " but found " + found,
                USUAL_SLIPS.getOrDefault(token.text(), ""));
    }

    /** A fault that starts at the token and is as long as the text. */
    InputException error(Token first, String text, String message, String hint) {
        return new InputException(source.locate(first.start(), text.length()), message + " in " + owner, hint);
    }
}
