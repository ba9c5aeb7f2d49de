package dev.indexwright.construction.capping;

import dev.indexwright.calc.capping.GroupWeights;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The most and the least that each of a cap's groups may weigh. */
public final class GroupBounds {
    private final double[] limits;
    private final double[] floors;
    private final double highest;
    /** Null unless these are relaxed. */
    private final @Nullable GroupBounds declared;

    /** By group. The highest limit is given too, since there may be no group. */
    public GroupBounds(double[] limits, double[] floors, double highest) {
        this(limits, floors, highest, null);
    }

    private GroupBounds(double[] limits, double[] floors, double highest, @Nullable GroupBounds declared) {
        this.limits = limits;
        this.floors = floors;
        this.highest = highest;
        this.declared = declared;
    }

    /** One limit for all, and no floor. */
    public static GroupBounds of(int groups, double limit) {
        return new GroupBounds(DoubleStream.generate(() -> limit).limit(groups).toArray(), new double[groups], limit);
    }

    double limit(int group) {
        return limits[group];
    }

    double floor(int group) {
        return floors[group];
    }

    double highest() {
        return highest;
    }

    boolean isRelaxed() {
        return declared != null;
    }

    /** As they were before any relaxing. */
    GroupBounds declared() {
        return declared == null ? this : declared;
    }

    /** Whether some group may weigh nothing at all. */
    boolean barsAny() {
        return Arrays.stream(limits).anyMatch(limit -> limit == 0);
    }

    boolean isUniform() {
        return Arrays.stream(limits).allMatch(limit -> limit == highest);
    }

    /** With every limit raised in proportion, so that the highest is this. */
    GroupBounds raisedTo(double limit) {
        return limit <= highest
                ? this
                : new GroupBounds(
                        Arrays.stream(limits)
                                .map(own -> own == highest ? limit : own * limit / highest)
                                .toArray(),
                        floors,
                        limit,
                        declared());
    }

    /** What the highest limit must be for these groups to hold all the weight. */
    double lowestFeasibleLimit(GroupWeights groups) {
        return groups.weight(groups.size()) > 0
                ? 0
                : 1
                        / withWeight(groups)
                                .mapToDouble(group -> limits[group] == highest ? 1 : limits[group] / highest)
                                .sum();
    }

    double floorsTogether(GroupWeights groups) {
        return withWeight(groups).mapToDouble(this::floor).sum();
    }

    double limitsTogether(GroupWeights groups) {
        return withWeight(groups).mapToDouble(this::limit).sum();
    }

    /** A group whose floor is above its limit. */
    OptionalInt squeezed(GroupWeights groups) {
        return withWeight(groups)
                .filter(group -> floors[group] > limits[group] + GroupWeights.NOISE)
                .findFirst();
    }

    /** With no floor above its limit, and all of them lowered in proportion if together they are more than the whole. */
    GroupBounds withFloorsThatFit(GroupWeights groups) {
        double[] under = IntStream.range(0, floors.length)
                .mapToDouble(group -> Math.min(floors[group], limits[group]))
                .toArray();
        double together = Math.max(
                1, withWeight(groups).mapToDouble(group -> under[group]).sum());
        return squeezed(groups).isEmpty() && together <= 1 + GroupWeights.NOISE
                ? this
                : new GroupBounds(
                        limits,
                        Arrays.stream(under).map(floor -> floor / together).toArray(),
                        highest,
                        declared());
    }

    private static IntStream withWeight(GroupWeights groups) {
        return IntStream.range(0, groups.size()).filter(group -> groups.weight(group) > 0);
    }
}
