package dev.indexwright.table;

import dev.indexwright.table.mapping.Source;
import java.nio.file.Path;

/** A file that holds a table, or part of one, and what {@code data.yaml} says about it. */
record Part(Path file, Source source) {}
