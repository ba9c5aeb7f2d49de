package dev.indexwright.methodology.read;

import dev.indexwright.methodology.InterestRate;
import dev.indexwright.yaml.Scalar;
import dev.indexwright.yaml.Section;
import java.util.Optional;

/** Reads {@code rate} and {@code rate_basis}. */
public final class InterestReader {
    private InterestReader() {}

    public static Optional<InterestRate> rate(Section section, boolean needed) {
        return rate(section, section, needed);
    }

    /** Where the two keys may stand in different sections. */
    public static Optional<InterestRate> rate(Section section, Section ofBasis, boolean needed) {
        int basis = ofBasis.optionalValue("rate_basis", value -> value.wholeNumber(360, 366))
                .orElse(360);
        return (needed ? section.requiredValue("rate", Scalar::text) : section.optionalValue("rate", Scalar::text))
                .map(series -> new InterestRate(series, basis));
    }
}
