@import dev.indexwright.output.Json
@import dev.indexwright.output.chart.Panel
@param Panel panel
<div class="chart" data-band="${String.valueOf(panel.band())}" data-stacked="${String.valueOf(panel.stacked())}" data-second-axis="${panel.secondAxis()}" data-chart="${Json.compact(panel.chart())}"></div>
