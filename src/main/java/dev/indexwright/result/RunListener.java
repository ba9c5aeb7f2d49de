package dev.indexwright.result;

/** Hears of a run's results as they come, in date order, on the calling thread. */
public interface RunListener {

    RunListener NONE = new RunListener() {};

    /** How far a stage has come. Stages, such as reading and calculating, follow one another and count in their own units. */
    default void progressed(String stage, long done, long total) {}

    default void rebalanced(Composition composition) {}

    default void warned(Warning warning) {}

    /** Tells this listener, and then the other. */
    default RunListener andThen(RunListener other) {
        RunListener first = this;
        return new RunListener() {
            @Override
            public void progressed(String stage, long done, long total) {
                first.progressed(stage, done, total);
                other.progressed(stage, done, total);
            }

            @Override
            public void rebalanced(Composition composition) {
                first.rebalanced(composition);
                other.rebalanced(composition);
            }

            @Override
            public void warned(Warning warning) {
                first.warned(warning);
                other.warned(warning);
            }
        };
    }
}
