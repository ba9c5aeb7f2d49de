package dev.indexwright.securities;

import dev.indexwright.field.Field;
import dev.indexwright.field.Fields;
import java.util.List;

/**
 * What a kind's table of securities is called, and what is in it.
 *
 * @param noun one of its securities, such as {@code bond}
 * @param required the columns that a file must have
 * @param replaces the column that gives the id which a security had before
 */
public record SecurityList(String table, String noun, Fields fields, List<Field> required, Field replaces) {}
