package dev.indexwright.rules;

import dev.indexwright.problem.InputException;
import dev.indexwright.problem.Location;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.RuleText;
import dev.indexwright.source.Shipped;
import dev.indexwright.source.SourceText;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.drools.kiesession.rulebase.InternalKnowledgeBase;
import org.drools.kiesession.rulebase.KnowledgeBaseFactory;
import org.jspecify.annotations.Nullable;
import org.kie.api.KieBase;
import org.kie.api.KieBaseConfiguration;
import org.kie.api.KieServices;
import org.kie.api.event.rule.AfterMatchFiredEvent;
import org.kie.api.event.rule.DefaultAgendaEventListener;
import org.kie.api.io.ResourceType;
import org.kie.api.runtime.KieSession;
import org.kie.api.runtime.rule.ConsequenceException;
import org.kie.internal.builder.KnowledgeBuilder;
import org.kie.internal.builder.KnowledgeBuilderError;
import org.kie.internal.builder.KnowledgeBuilderFactory;
import org.kie.internal.conf.AlphaRangeIndexThresholdOption;
import org.kie.internal.conf.AlphaThresholdOption;
import org.kie.internal.conf.ConstraintJittingThresholdOption;

/** A compiled Drools file. Compiling is slow, so each text is compiled once for the life of the process. */
public final class RuleFile {

    private static final int MOST_CACHED = 64;
    private static final Map<String, KieBase> COMPILED = new LinkedHashMap<>(MOST_CACHED, 1, true);

    /** Far more than any rule that ends needs, and few enough to stop one that does not. */
    private static final int MOST_FIRINGS_PER_FACT = 10_000;

    /** Small sessions die young, which the garbage collector likes. */
    private static final int BATCH = 2000;

    /** Told the name of each rule that fires. For the test that every shipped rule does. */
    static volatile @Nullable Consumer<String> observer;

    static {
        TextLiterals.register();
    }

    private final String name;
    private final KieBase rules;

    private RuleFile(String name, KieBase rules) {
        this.name = name;
        this.rules = rules;
    }

    /** One of the files in {@code rules/}, by its name without the extension. */
    public static RuleFile shipped(String name) {
        SourceText file = Shipped.RULES.read(name);
        RuleTrust.check(file);
        return of(file.name(), ReleasedRules.migrate(file.text()), configuration -> {});
    }

    public static RuleFile shipped(RuleText file) {
        return shipped(SourceText.stem(Path.of(file.name())));
    }

    /** The text that a shipped file runs as. */
    public static RuleText shippedText(String name) {
        SourceText file = Shipped.RULES.read(name);
        return new RuleText(file.name(), RuleText.Origin.SHIPPED, ReleasedRules.migrate(file.text()));
    }

    /** Rules that the engine has written. */
    public static RuleFile generated(String drl) {
        return of("the methodology's conditions", drl, configuration -> {});
    }

    /**
     * A user's own file. Drools' indexes can change what a constraint makes of a rating or a date. They are off here, so that a rule means the same for any number of bonds.
     */
    public static RuleFile own(SourceText file) {
        RuleTrust.check(file);
        return of(file.name(), file.text(), configuration -> {
            configuration.setOption(AlphaThresholdOption.get(Integer.MAX_VALUE));
            configuration.setOption(AlphaRangeIndexThresholdOption.get(Integer.MAX_VALUE));
        });
    }

    private static synchronized RuleFile of(String name, String drl, Consumer<KieBaseConfiguration> settings) {
        KieBase rules = COMPILED.computeIfAbsent(drl, text -> compile(name, text, settings));
        if (COMPILED.size() > MOST_CACHED) {
            COMPILED.remove(COMPILED.keySet().iterator().next());
        }
        return new RuleFile(name, rules);
    }

    private static KieBase compile(String name, String drl, Consumer<KieBaseConfiguration> settings) {
        KnowledgeBuilder builder = KnowledgeBuilderFactory.newKnowledgeBuilder();
        // Without the encoding, Drools takes the machine's.
        builder.add(
                KieServices.get()
                        .getResources()
                        .newByteArrayResource(drl.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8.name()),
                ResourceType.DRL);
        Problems problems = new Problems();
        for (KnowledgeBuilderError error : builder.getErrors()) {
            int line = error.getLines().length == 0 ? 0 : Math.max(0, error.getLines()[0]);
            problems.error(
                    Location.of(name, line),
                    "the rules do not compile: " + error.getMessage().strip().replaceAll("\\s+", " "));
        }
        problems.throwIfErrors();
        KieBaseConfiguration configuration = KieServices.get().newKieBaseConfiguration();
        // Drools would compile a hot constraint on another thread, and try it there on facts that this thread is still
        // using.
        // The compiled form can also differ on ratings and dates, and is no faster in our runs.
        configuration.setOption(ConstraintJittingThresholdOption.get(-1));
        settings.accept(configuration);
        InternalKnowledgeBase rules = KnowledgeBaseFactory.newKnowledgeBase(configuration);
        rules.addPackages(builder.getKnowledgePackages());
        return rules;
    }

    /** As {@link #fire}, for rules that look at one fact at a time, however many there are. */
    public void fireApart(List<?> facts) {
        for (int start = 0; start < facts.size(); start += BATCH) {
            fire(facts.subList(start, Math.min(facts.size(), start + BATCH)));
        }
    }

    /** What the rules conclude from one fact alone, if anything. They are asked once for each fact that differs. */
    public <F extends Record, T> Function<F, Optional<T>> answering(Class<T> type) {
        Map<F, Optional<T>> answers = new HashMap<>();
        return fact -> answers.computeIfAbsent(
                fact, asked -> conclude(List.of(asked), type).stream().findFirst());
    }

    /** Fires the rules on these facts, for what they do to the facts. */
    public void fire(Collection<?> facts) {
        fire(facts, session -> {});
    }

    /** Fires the rules on these facts, and returns the facts of one type that then stand, in no particular order. */
    public <T> List<T> conclude(Collection<?> facts, Class<T> type) {
        List<T> conclusions = new ArrayList<>();
        fire(facts, session -> session.getObjects(type::isInstance).forEach(fact -> conclusions.add(type.cast(fact))));
        return conclusions;
    }

    private void fire(Collection<?> facts, Consumer<KieSession> afterwards) {
        KieSession session = rules.newKieSession();
        try {

            Optional.ofNullable(observer)
                    .ifPresent(told -> session.addEventListener(new DefaultAgendaEventListener() {
                        @Override
                        public void afterMatchFired(AfterMatchFiredEvent event) {
                            told.accept(event.getMatch().getRule().getName());
                        }
                    }));
            facts.forEach(session::insert);
            int most = (int) Math.min(Integer.MAX_VALUE, (facts.size() + 1L) * MOST_FIRINGS_PER_FACT);
            if (session.fireAllRules(most) == most) {
                throw new InputException(
                        Location.of(name),
                        "the rules keep firing and never finish",
                        "look for a rule that changes a fact that it also matches");
            }
            afterwards.accept(session);
        } catch (RuntimeException e) {
            throw InputException.behind(e).orElseGet(() -> explained(e));
        } finally {
            session.dispose();
        }
    }

    /** Rule files can be edited, so a rule that throws is a fault in the input. */
    private InputException explained(RuntimeException failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        String rule = failure instanceof ConsequenceException action
                ? "rule \"" + action.getRule().getName() + "\""
                : "a rule";
        return new InputException(
                Location.of(name),
                rule + " failed: " + Objects.requireNonNullElse(cause.getMessage(), "a value that it uses is null"));
    }
}
