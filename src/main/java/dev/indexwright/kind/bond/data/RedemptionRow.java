package dev.indexwright.kind.bond.data;

import dev.indexwright.kind.bond.calc.Redemption;
import dev.indexwright.problem.Location;
import java.time.LocalDate;

/**
 * A row of the redemptions table.
 *
 * @param known the day on which it became known; {@link LocalDate#MAX} if the table does not say
 */
public record RedemptionRow(Redemption redemption, LocalDate known, Location location) {}
