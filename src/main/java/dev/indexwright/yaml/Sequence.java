package dev.indexwright.yaml;

import dev.indexwright.problem.Location;
import java.util.List;

/** A YAML list. */
public record Sequence(List<YamlNode> items, Location location) implements YamlNode {}
