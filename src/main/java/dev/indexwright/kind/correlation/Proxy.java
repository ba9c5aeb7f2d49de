package dev.indexwright.kind.correlation;

/** A quoted pair that could stand in for an unquoted one. Each number is how many of the two assets match in that respect. */
public record Proxy(String pair, String quoted, int currency, int region, int sector, int shared) {

    /** The conclusion that this one is used. */
    public record Chosen(Proxy proxy) {}

    public String why() {
        return "of two assets, the matches are %s in currency, %s in region and %s in sector, with %s in common"
                .formatted(currency, region, sector, shared);
    }
}
