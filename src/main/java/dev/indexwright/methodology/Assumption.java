package dev.indexwright.methodology;

import dev.indexwright.yaml.Mapping;
import java.util.List;

/**
 * A choice made where the source document is unclear or silent.
 *
 * @param setting where in the methodology the choice can be changed, or empty
 * @param alternatives other choices, each as an overlay would write it
 */
public record Assumption(String id, String says, String setting, List<Mapping> alternatives) {}
