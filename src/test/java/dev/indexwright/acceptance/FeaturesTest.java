package dev.indexwright.acceptance;

import dev.indexwright.rules.FiredRules;
import io.cucumber.junit.platform.engine.Constants;
import org.junit.platform.suite.api.AfterSuite;
import org.junit.platform.suite.api.BeforeSuite;
import org.junit.platform.suite.api.ConfigurationParameter;
import org.junit.platform.suite.api.IncludeEngines;
import org.junit.platform.suite.api.SelectDirectories;
import org.junit.platform.suite.api.Suite;

/** Runs every scenario in {@code features/}, and checks that each shipped Drools rule fires in some scenario. */
@Suite
@IncludeEngines("cucumber")
@SelectDirectories("features")
@ConfigurationParameter(key = Constants.GLUE_PROPERTY_NAME, value = "dev.indexwright.acceptance,dev.indexwright.kind")
@ConfigurationParameter(key = Constants.JUNIT_PLATFORM_NAMING_STRATEGY_PROPERTY_NAME, value = "long")
final class FeaturesTest {
    private static FiredRules rules;

    private FeaturesTest() {}

    @BeforeSuite
    static void watch() {
        rules = new FiredRules();
    }

    @AfterSuite
    static void everyRuleHasFired() {
        rules.requireAll();
    }
}
