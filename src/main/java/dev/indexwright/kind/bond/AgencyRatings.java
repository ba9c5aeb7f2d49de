package dev.indexwright.kind.bond;

import dev.indexwright.field.Rating;
import dev.indexwright.formula.Name;
import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The agencies' ratings of a bond. The rules see one of these for all the bonds that are rated alike. */
public final class AgencyRatings {
    private final List<Rating> ratings;
    private final Map<Name, Rating> composites = new HashMap<>();

    AgencyRatings(List<Rating> ratings) {
        this.ratings = ratings;
    }

    public List<Rating> getRatings() {
        return ratings;
    }

    public int getCount() {
        return ratings.size();
    }

    /** The best is at place 1. */
    public Rating fromBest(int place) {
        return ratings.stream().sorted(Comparator.reverseOrder()).toList().get(place - 1);
    }

    /** A better rating has a higher notch. */
    public double getMeanNotch() {
        return ratings.stream().mapToInt(Rating::quality).average().orElse(Double.NaN);
    }

    public Rating notchAtOrAbove(double notch) {
        return new Rating((int) Math.ceil(notch));
    }

    public void setLowest(Rating rating) {
        composites.put(BondNames.LOWEST_RATING, rating);
    }

    public void setHighest(Rating rating) {
        composites.put(BondNames.HIGHEST_RATING, rating);
    }

    public void setMiddle(Rating rating) {
        composites.put(BondNames.MIDDLE_RATING, rating);
    }

    public void setAverage(Rating rating) {
        composites.put(BondNames.AVERAGE_RATING, rating);
    }

    /** NaN for a bond that no agency rates. */
    double quality(Name composite) {
        Rating rating = composites.get(composite);
        // A copy of the first release's rule file knows only the lowest, and would leave every bond unrated.
        if (rating == null && !ratings.isEmpty() && !composite.equals(BondNames.LOWEST_RATING)) {
            throw new InputException(
                    Location.of("rules/derived.drl"),
                    "no rule gives the " + composite.keyword() + " of a bond that is rated " + ratings);
        }
        return rating == null ? Double.NaN : rating.quality();
    }
}
