package dev.indexwright.kind;

import dev.indexwright.result.BondExplanation;
import dev.indexwright.result.Decision;
import dev.indexwright.result.ProForma;
import dev.indexwright.result.RunListener;
import java.util.List;
import java.util.Map;

/** The calculator of a {@link HoldingFamily}. Membership never depends on weights, so none of this values an earlier period. */
public interface Rebalancer extends Calculator {
    /** The rebalancing of the month of {@code scope.to()}. */
    ProForma rebalance(RunScope scope, RunListener listener);

    /** Why a security is in or out at the last rebalancing on or before {@code scope.to()}. */
    BondExplanation explainSecurity(RunScope scope, String id);

    /** For each security, the first rule that keeps it out; or, if it is in after all, why. */
    Map<Absence, Decision> reasons(RunScope scope, List<Absence> absences);

    /** Records whatever goes wrong in choosing at every rebalancing. */
    void rehearse(RunScope scope);

    /** A security's latest name; empty if it has none, or there is no such id. */
    String nameOf(String id);
}
