package dev.indexwright.construction.selection;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import org.jspecify.annotations.Nullable;

/** A ranked security, as a buffer sees it. */
public final class Contender {
    /** The turns in which a buffer takes securities. */
    public enum Turn {
        BY_RANK,
        AS_MEMBER,
        TO_FILL
    }

    private final Candidate security;
    private final int rank;
    private final boolean member;
    private final int enter;
    private final int keep;
    private @Nullable Turn turn;

    Contender(Candidate security, int rank, boolean member, int enter, int keep) {
        this.security = security;
        this.rank = rank;
        this.member = member;
        this.enter = enter;
        this.keep = keep;
    }

    Candidate security() {
        return security;
    }

    public int getRank() {
        return rank;
    }

    public boolean isMember() {
        return member;
    }

    public int getEnter() {
        return enter;
    }

    public int getKeep() {
        return keep;
    }

    public void take(Turn given) {
        turn = given;
    }

    Turn turn() {
        if (turn == null) {
            throw new InputException(
                    Location.of("rules/comparison.drl"),
                    "no rule gives a turn to a security that ranks " + rank + " under a buffer");
        }
        return turn;
    }

    /** How the buffer bears on it. */
    String buffer() {
        return switch (turn()) {
            case BY_RANK -> ", within the first " + enter + ", which enter";
            case AS_MEMBER -> ", and is a member within the first " + keep + ", which are preferred";
            case TO_FILL ->
                member
                        ? ", and is a member, but outside the first " + keep + ", which are preferred"
                        : ", and is no member" + (enter > 0 ? ", nor within the first " + enter + ", which enter" : "");
        };
    }
}
