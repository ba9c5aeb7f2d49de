package dev.indexwright.kind.bond;

import dev.indexwright.field.Rating;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The agencies' ratings of a bond. The rules see one of these for all the bonds that are rated alike. */
public final class AgencyRatings {

    private final List<Rating> ratings;
    private @Nullable Rating lowest;

    AgencyRatings(List<Rating> ratings) {
        this.ratings = ratings;
    }

    public List<Rating> getRatings() {
        return ratings;
    }

    public void setLowest(Rating rating) {
        lowest = rating;
    }

    @Nullable
    Rating lowest() {
        return lowest;
    }
}
