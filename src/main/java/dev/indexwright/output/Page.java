package dev.indexwright.output;

import dev.indexwright.result.RunResult;
import dev.indexwright.result.Warning;
import dev.indexwright.source.Shipped;
import dev.indexwright.text.Numbers;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;

/** Renders a self-contained page. Templates escape every value, and scripts and styles are part of the page. */
public final class Page {

    /** Longer lists are for the CSV files. */
    public static final int ROWS_SHOWN = 40;

    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";

    private Page() {}

    public static String render(String template, Object model) {
        StringOutput html = new StringOutput();
        TemplateEngine.createPrecompiled(
                        null, ContentType.Html, Page.class.getClassLoader(), "dev.indexwright.output.pages")
                .render(template, model, html);
        return html.toString();
    }

    public static String styles() {
        return Shipped.resource(UPLOT + "uPlot.min.css") + Shipped.resource("/dev/indexwright/output/page.css");
    }

    public static String scripts() {
        return Shipped.resource(UPLOT + "uPlot.iife.min.js") + Shipped.resource("/dev/indexwright/output/chart.js");
    }

    /** What only a page on its own needs: the picker of indices, and the list of constituents. */
    public static String factsheetScript() {
        return Shipped.resource("/dev/indexwright/output/factsheet.js");
    }

    /** For a script element of the type {@code application/json}, which no text in it can then end. */
    public static String json(Object value) {
        return Json.compact(value).replace("<", "\\u003c");
    }

    /** The width of a bar, as a style. */
    public static String bar(double value, double full) {
        return "width:" + Numbers.fixed(full > 0 ? 100 * value / full : 0, 1) + "%";
    }

    public static String heading(Warning.Concern concern) {
        return switch (concern) {
            case SUSPECT -> "May have changed a level";
            case NOTABLE -> "Assumed, decided or left out";
            case ROUTINE -> "Routine";
        };
    }

    /** The class that colours a return. */
    public static String sign(double value) {
        return value < 0 ? "number loss" : "number";
    }

    /** A large amount in few digits: {@code 12.3 bn}. */
    public static String amount(double value) {
        return value < 1e6
                ? Numbers.fixed(value, 0)
                : value >= 1e9 ? Numbers.fixed(value / 1e9, 1) + " bn" : Numbers.fixed(value / 1e6, 1) + " m";
    }

    /** A run's first and last day; empty if it has no levels. */
    public static String span(RunResult result) {
        List<LocalDate> dates = result.series().stream()
                .flatMap(series ->
                        Stream.of(series.levels().firstKey(), series.levels().lastKey()))
                .sorted()
                .toList();
        return dates.isEmpty() ? "" : dates.get(0) + " to " + dates.get(dates.size() - 1);
    }
}
