package dev.indexwright.ledger;

import java.util.List;

/** Texts, each kept under its own SHA-256. */
interface Documents {

    /** Returns the hash. */
    String put(String text);

    String get(String hash);

    /** The rows of a CSV document, without its header. */
    default List<List<String>> rows(String hash) {
        return Csv.rows(get(hash));
    }
}
