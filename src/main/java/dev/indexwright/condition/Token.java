package dev.indexwright.condition;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One word, number, text or symbol of a condition, with its offset. */
record Token(Kind kind, String text, int start) {

    enum Kind {
        DATE("\\d{4}-\\d{1,2}-\\d{1,2}"),
        NUMBER("(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,2})?(?:\\s*%)?"),
        WORD("[\\p{L}_][\\p{L}\\d_]*"),
        TEXT("'[^']*+(?:''[^']*+)*+'"),
        SYMBOL("==|<>|=>|=<|&&|\\|\\||[<>!]=|[-+=<>()\\[\\],]"),
        STRAY("(?s)."),
        END("$");

        private final Pattern pattern;

        Kind(String regex) {
            this.pattern = Pattern.compile(regex);
        }
    }

    /** Always ends with an {@code END} token. */
    static List<Token> split(String condition) {
        List<Token> tokens = new ArrayList<>();
        int at = 0;
        while (at < condition.length()) {
            if (Character.isWhitespace(condition.charAt(at))) {
                at++;
            } else {
                Token token = read(condition, at);
                tokens.add(token);
                at = token.end();
            }
        }
        tokens.add(new Token(Kind.END, "", condition.length()));
        return tokens;
    }

    private static Token read(String condition, int at) {
        for (Kind kind : Kind.values()) {
            Matcher matcher = kind.pattern.matcher(condition).region(at, condition.length());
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
        return text.equalsIgnoreCase(wordOrSymbol);
    }
}
