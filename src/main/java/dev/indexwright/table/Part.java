package dev.indexwright.table;

import dev.indexwright.table.mapping.Source;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file that holds a table, or part of one, and what {@code data.yaml} says about it.
 *
 * @param file what messages call it
 * @param content where its bytes are, which for a query is a temporary file
 * @param numberColumns the positions at which a query gave numbers, whose decimal mark is therefore a point
 */
record Part(Path file, Path content, Source source, Set<Integer> numberColumns) {

    private static final Pattern PARTITION = Pattern.compile("([^=]+)=(.*)");

    Part(Path file, Source source) {
        this(file, file, source, Set.of());
    }

    /** What the folders just above it say of its rows, as {@code date=2024-03-28/} does. A nearer folder outranks a further one. */
    Map<String, String> partitions() {
        Map<String, String> partitions = new LinkedHashMap<>();
        for (Path folder = file.getParent(); folder != null && source.query().isEmpty(); folder = folder.getParent()) {
            Matcher pair = PARTITION.matcher(TableFiles.name(folder));
            if (pair.matches()) {
                partitions.putIfAbsent(pair.group(1), decoded(pair.group(2)));
            }
        }
        return partitions;
    }

    private static String decoded(String value) {
        if (value.equals("__HIVE_DEFAULT_PARTITION__")) {
            return "";
        }
        return value.matches("(?:[^%]|%\\p{XDigit}{2})*+")
                ? URLDecoder.decode(value.replace("+", "%2B"), StandardCharsets.UTF_8)
                : value;
    }
}
