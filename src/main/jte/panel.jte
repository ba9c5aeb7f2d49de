@import dev.indexwright.output.Panel
@param Panel panel
<h2>${panel.title()} <small>${panel.note()}</small></h2>
<div class="chart" data-band="${String.valueOf(panel.band())}" data-second-axis="${panel.secondAxis()}" data-chart="${panel.chart().json()}"></div>
