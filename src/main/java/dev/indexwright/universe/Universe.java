package dev.indexwright.universe;

import dev.indexwright.market.Redenominations;
import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The securities that an index may choose from, through time. */
public interface Universe {
    SecurityTable table();

    MarketHistory market();

    /** Null if nothing is known of the security yet. */
    @Nullable
    KnownSecurity on(int security, LocalDate day);

    /** The first later day on which {@link #on} would give something else; {@link LocalDate#MAX} if there is none. */
    LocalDate nextNewsAfter(int security, LocalDate day);

    /** Is called once the securities of a day have been asked for, and before their values are. */
    default void settle() {}

    /** The changes of currency unit that its sums of money go through. */
    default Optional<Redenominations> redenominations() {
        return Optional.empty();
    }
}
