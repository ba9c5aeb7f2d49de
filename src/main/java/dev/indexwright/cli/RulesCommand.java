package dev.indexwright.cli;

import static java.util.Objects.requireNonNull;

import dev.indexwright.Indexwright;
import dev.indexwright.result.RuleText;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "rules",
        description = "Print the Drools that a methodology becomes, exactly as it runs. Nothing is compiled or run.",
        footer = {"%nExample:", "  indexwright rules my-index.yaml"})
final class RulesCommand extends Subcommand {
    @Parameters(paramLabel = "METHODOLOGY", description = METHODOLOGY_HELP)
    private String methodology;

    @Option(names = "--all", description = "Also print the shipped rule files that turn the answers into decisions.")
    private boolean all;

    @Override
    public Integer call() {
        List<RuleText> files = Indexwright.rules(Indexwright.load(methodology));
        boolean everything = all || files.stream().allMatch(file -> file.origin() == RuleText.Origin.SHIPPED);
        Map<Boolean, List<RuleText>> printed = files.stream()
                .collect(Collectors.partitioningBy(file -> everything || file.origin() != RuleText.Origin.SHIPPED));
        requireNonNull(printed.get(true))
                .forEach(file -> out().println(
                                "// ---- " + file.name() + " (" + file.origin().keyword() + ") ----\n" + file.text()));
        if (!everything) {
            out().println("// It also runs "
                    + requireNonNull(printed.get(false)).stream()
                            .map(RuleText::name)
                            .collect(Collectors.joining(", ")) + ". --all prints them.");
        }
        return Main.SUCCESS;
    }
}
