package dev.indexwright.formula;

import dev.indexwright.field.FieldType;
import java.util.Map;

/** Values of one type, by text key. */
public record LookupTable(String name, FieldType type, Map<String, Formula.Literal> entries) {}
