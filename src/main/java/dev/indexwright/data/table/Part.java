package dev.indexwright.data.table;

import dev.indexwright.data.mapping.Source;
import java.nio.file.Path;

/** A file that holds a table, or part of one, and what {@code data.yaml} says about it. */
record Part(Path file, Source source) {}
