package dev.indexwright.result;

/**
 * A level as a workbook's formulas give it, beside the engine's.
 *
 * @param series its ticker, or else what it measures
 */
public record ProvenLevel(String index, String currency, String series, double workbook, double engine) {

    private static final double TOLERANCE = 1e-10;

    public boolean agrees() {
        return Math.abs(workbook - engine) <= TOLERANCE * Math.abs(engine);
    }
}
