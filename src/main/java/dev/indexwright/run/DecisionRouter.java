package dev.indexwright.run;

import dev.indexwright.committee.CommitteeReader;
import dev.indexwright.committee.Minute;
import dev.indexwright.kind.Definition;
import dev.indexwright.kind.HoldingFamily;
import dev.indexwright.methodology.Listing;
import dev.indexwright.problem.Problems;
import dev.indexwright.result.CommitteeDecision;
import dev.indexwright.table.DataFolder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Tells which methodology each row of the committee table is about, where one methodology is built on others that share its data. */
final class DecisionRouter {
    private final List<Definition> methodologies;

    /** The methodology is the one that is being run. */
    DecisionRouter(Definition methodology) {
        this.methodologies = methodology.withExternals().toList();
    }

    /** Records any decision that the methodology's kind has no use for. */
    List<Minute> read(Definition methodology, DataFolder folder, Problems problems) {
        List<Minute> own = new ArrayList<>();
        for (Minute minute : CommitteeReader.read(folder, problems)) {
            CommitteeDecision decision = minute.decision();
            if (addressees(decision).stream().map(Definition::files).noneMatch(methodology.files()::equals)) {
                continue;
            }
            if (methodology.family().takes(decision.action())) {
                own.add(minute.about(unqualified(decision.index(), methodology), minute.parents(), decision.id()));
            } else {
                problems.error(
                        minute.location(),
                        "the action '" + decision.action().keyword() + "' is not for an index whose kind is "
                                + methodology.kind().keyword());
            }
        }
        return own;
    }

    /** Those that have its index; or else its id; or else those that hold securities, whose ids only the data knows; or else the one being run. */
    private List<Definition> addressees(CommitteeDecision decision) {
        if (decision.action() == CommitteeDecision.Action.CLOSE_MARKET) {
            return methodologies;
        }
        return Stream.<Predicate<Definition>>of(
                        each -> Listing.find(unqualified(decision.index(), each), each.ownListings())
                                .isPresent(),
                        each -> !decision.id().isEmpty()
                                && each.families().stream().anyMatch(family -> family.knows(decision.id())),
                        each -> each.family() instanceof HoldingFamily)
                .map(test -> methodologies.stream().filter(test).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(methodologies.subList(0, 1));
    }

    private static String unqualified(String index, Definition methodology) {
        String prefix = methodology.files().get(0).stem() + "/";
        return index.startsWith(prefix) ? index.substring(prefix.length()) : index;
    }
}
