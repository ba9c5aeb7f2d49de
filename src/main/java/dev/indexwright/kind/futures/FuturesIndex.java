package dev.indexwright.kind.futures;

import dev.indexwright.methodology.Listing;
import dev.indexwright.result.ReturnType;
import dev.indexwright.time.Dated;

/** One index on the contracts of one root. */
public record FuturesIndex(Listing listing, String root, Dated<FuturesTerms> terms) {
    boolean hasTotalReturn() {
        return listing.publications().stream().anyMatch(series -> series.returnType() == ReturnType.TOTAL);
    }
}
