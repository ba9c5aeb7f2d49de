package dev.indexwright.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One word, number, text or symbol of a formula, with its offset. */
record Token(Kind kind, String text, int start) {

    enum Kind {
        DATE("\\d{4}-\\d{1,2}-\\d{1,2}"),
        NUMBER("(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,2})?(?:\\s*%)?"),
        WORD("[\\p{L}_][\\p{L}\\d_]*"),
        TEXT("'[^']*+(?:''[^']*+)*+'"),
        /** A name with spaces or marks in it. */
        LONG_NAME("\"[^\"]++\""),
        SYMBOL("==|<>|=>|=<|&&|\\|\\||\\*\\*|[<>!]=|[-+*/^=<>()\\[\\],]"),
        STRAY("(?s)."),
        END("$");

        private final Pattern pattern;

        Kind(String regex) {
            this.pattern = Pattern.compile(regex);
        }
    }

    /** Always ends with an {@code END} token. */
    static List<Token> split(String formula, Namespace names) {
        List<Token> tokens = new ArrayList<>();
        int at = 0;
        while (at < formula.length()) {
            if (Character.isWhitespace(formula.charAt(at))) {
                at++;
            } else {
                int length = names.longNameAt(formula, at);
                Token token = length > 0
                        ? new Token(Kind.LONG_NAME, formula.substring(at, at + length), at)
                        : read(formula, at);
                tokens.add(token);
                at = token.end();
            }
        }
        tokens.add(new Token(Kind.END, "", formula.length()));
        return tokens;
    }

    private static Token read(String formula, int at) {
        for (Kind kind : Kind.values()) {
            Matcher matcher = kind.pattern.matcher(formula).region(at, formula.length());
            if (matcher.lookingAt()) {
                return new Token(kind, matcher.group(), at);
            }
        }
        throw new IllegalStateException("any character is at least a stray one");
    }

    int end() {
        return start + text.length();
    }

    boolean is(String wordOrSymbol) {
        return kind != Kind.LONG_NAME && text.equalsIgnoreCase(wordOrSymbol);
    }
}
