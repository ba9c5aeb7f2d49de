package dev.indexwright.yaml;

/** A section that takes whatever it does not say from the one above it, as an index does from its methodology. */
public record Inheriting(Section own, Section above) {
    /** The section in which a key stands; its own, if the key is in neither. */
    public Section of(String key) {
        return above.has(key) && !own.has(key) ? above : own;
    }
}
