package dev.indexwright.data.table;

import java.util.List;

/**
 * A column that a table may have.
 *
 * @param synonyms what exports call it; case, spaces and punctuation do not matter
 */
public record Column(String name, ColumnType type, boolean required, List<String> synonyms) {}
