@import dev.indexwright.output.Json
@import dev.indexwright.output.chart.Panel
@param Panel panel
<h2>${panel.title()} <small>${panel.note()}</small></h2>
<div class="chart" data-band="${String.valueOf(panel.band())}" data-stacked="${String.valueOf(panel.stacked())}" data-second-axis="${panel.secondAxis()}" data-chart="${Json.compact(panel.chart())}"></div>
