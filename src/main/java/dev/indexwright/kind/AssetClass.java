package dev.indexwright.kind;

import dev.indexwright.result.Constituent;
import java.util.function.ToDoubleFunction;

/**
 * The words and the columns in which one kind's holdings differ from another's.
 *
 * @param noun one security, such as {@code bond}
 * @param quantity the column of {@code constituents.csv} that says how much of it is held
 * @param accrues whether it has accrued interest
 * @param income what it pays, such as {@code interest}
 * @param closingColumns the names of a {@link ClosingPosition}'s amounts
 */
public record AssetClass(
        String noun,
        String quantity,
        ToDoubleFunction<Constituent> quantityOf,
        boolean accrues,
        String income,
        String closingColumns) {
    /** Whether a pro-forma's quantities are known before its weights are settled. */
    public boolean hasGivenQuantities() {
        return accrues;
    }
}
