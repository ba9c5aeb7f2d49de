package dev.indexwright.kind.riskcontrol.steps;

import dev.indexwright.acceptance.Expect;
import dev.indexwright.acceptance.Trial;
import dev.indexwright.result.Exposure;
import io.cucumber.java.en.Then;
import java.time.LocalDate;

/** Steps for indices and variants that have a volatility target. */
public final class RiskControlSteps {
    private final Trial trial;

    public RiskControlSteps(Trial trial) {
        this.trial = trial;
    }

    @Then("the leverage on {date} is {figure}")
    public void leverage(LocalDate day, String expected) {
        Expect.number("the leverage on " + day, expected, exposure(day).leverage());
    }

    @Then("the realized volatility on {date} is {figure}")
    public void volatility(LocalDate day, String expected) {
        Expect.number(
                "the realized volatility on " + day, expected, exposure(day).realizedVolatility());
    }

    @Then("the weight of {string} on {date} is {figure}")
    public void weight(String id, LocalDate day, String expected) {
        double weight = exposure(day).components().stream()
                .filter(component -> component.id().equals(id))
                .mapToDouble(Exposure.Component::weight)
                .findFirst()
                .orElseThrow(() -> new AssertionError("there is no component " + id));
        Expect.number("the weight of " + id + " on " + day, expected, weight);
    }

    private Exposure exposure(LocalDate day) {
        return trial.run().exposures().stream()
                .filter(exposure -> exposure.date().equals(day))
                .findFirst()
                .orElseThrow(() -> new AssertionError("there is no exposure on " + day));
    }
}
