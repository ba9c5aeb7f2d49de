package dev.indexwright.kind.equity;

import dev.indexwright.result.IndexEvent;

/** Something that happens to a stock which an index holds. */
public record MarketEvent(IndexEvent.Type type, Basis basis) {
    public IndexEvent.Type getType() {
        return type;
    }

    public Basis getBasis() {
        return basis;
    }
}
