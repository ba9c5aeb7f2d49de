package dev.indexwright.acceptance.suite;

import dev.indexwright.Methodology;
import dev.indexwright.acceptance.Setting;
import dev.indexwright.acceptance.Trial;
import dev.indexwright.problem.InputException;
import io.cucumber.core.backend.ObjectFactory;
import io.cucumber.core.eventbus.EventBus;
import io.cucumber.core.feature.GluePath;
import io.cucumber.core.options.RuntimeOptionsBuilder;
import io.cucumber.core.runner.Runner;
import io.cucumber.core.runtime.BackendServiceLoader;
import io.cucumber.core.runtime.SingletonRunnerSupplier;
import io.cucumber.core.runtime.TimeServiceEventBus;
import io.cucumber.plugin.event.PickleStepTestStep;
import io.cucumber.plugin.event.Status;
import io.cucumber.plugin.event.TestStepFinished;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;

/** Runs scenarios through Cucumber, one at a time. */
public final class ScenarioRunner {

    private final Runner runner;
    private final Map<Path, Methodology> loaded = new HashMap<>();
    private Map<Path, String> edits = Map.of();
    private Trial trial = new Trial();
    private Optional<Outcome.Failure> failure = Optional.empty();

    public ScenarioRunner() {
        EventBus bus = new TimeServiceEventBus(Clock.systemUTC(), UUID::randomUUID);
        bus.registerHandlerFor(TestStepFinished.class, this::note);
        ObjectFactory steps = new Steps();
        RuntimeOptionsBuilder options = new RuntimeOptionsBuilder();
        StepList.packages().forEach(name -> options.addGlue(GluePath.parse(name)));
        this.runner = new SingletonRunnerSupplier(
                        options.build(),
                        bus,
                        new BackendServiceLoader(Trial.class::getClassLoader, () -> steps),
                        () -> steps)
                .get();
    }

    /** The edits are texts to use in place of some methodology files'. */
    public Outcome run(Scenario scenario, Map<Path, String> withEdits) {
        if (!edits.equals(withEdits)) {
            edits = withEdits;
            loaded.clear();
        }
        trial = new Trial();
        trial.runIn(new Setting(scenario.folder(), edits), loaded);
        failure = Optional.empty();
        long start = System.nanoTime();
        runner.runPickle(scenario.pickle());
        if (failure.isEmpty() && !scenario.hasOutcome()) {
            failure = Optional.of(new Outcome.Failure(
                    scenario.location().line(), "", "the scenario checks nothing; add a Then step"));
        }
        return new Outcome(scenario, failure, Duration.ofNanos(System.nanoTime() - start));
    }

    private void note(TestStepFinished event) {
        Status status = event.getResult().getStatus();
        if (failure.isEmpty() && status != Status.PASSED && event.getTestStep() instanceof PickleStepTestStep step) {
            String text = step.getStep().getText();
            failure = Optional.of(new Outcome.Failure(
                    step.getStep().getLine(),
                    step.getStep().getKeyword() + text,
                    status == Status.UNDEFINED
                            ? StepList.unknown(text)
                            : words(event.getResult().getError())));
        }
    }

    private static String words(Throwable error) {
        Throwable cause =
                InputException.behind(error).map(Throwable.class::cast).orElse(error);
        return Objects.requireNonNullElse(cause.getMessage(), cause.toString());
    }

    /** Gives each class of steps the current scenario's trial. */
    private final class Steps implements ObjectFactory {

        private final Map<Class<?>, Object> made = new HashMap<>();

        @Override
        public <T> T getInstance(Class<T> type) {
            return type.cast(made.computeIfAbsent(type, key -> {
                try {
                    return type.getConstructor(Trial.class).newInstance(trial);
                } catch (ReflectiveOperationException e) {
                    throw new LinkageError("every class of steps takes a Trial", e);
                }
            }));
        }

        @Override
        public boolean addClass(Class<?> type) {
            return true;
        }

        @Override
        public void start() {
            made.clear();
        }

        @Override
        public void stop() {
            made.clear();
        }
    }
}
