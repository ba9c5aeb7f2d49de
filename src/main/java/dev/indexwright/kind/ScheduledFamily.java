package dev.indexwright.kind;

import dev.indexwright.methodology.Listing;
import dev.indexwright.time.RebalancingDates;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** A family whose indices rebalance on the dates that a {@code schedule} gives. */
public interface ScheduledFamily extends Family {
    /**
     * The dates that fall in a span, each once, as the committee table of a data folder, if one is given, leaves them. They are those of the
     * given indices that are its own, or of all its indices if none is.
     */
    List<RebalancingDates> schedule(Optional<Path> data, LocalDate from, LocalDate to, List<Listing> indices);
}
