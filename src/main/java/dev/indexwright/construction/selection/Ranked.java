package dev.indexwright.construction.selection;

/**
 * A bond's place in a ranking.
 *
 * @param rank from 1
 * @param among how many bonds it was ranked with, itself included
 * @param places how many the rule lets in
 */
public record Ranked(Candidate bond, int rank, int among, int places) {

    public String standing() {
        return "it ranks " + rank + " of " + among + "; the rule takes the first " + places;
    }
}
