@import dev.indexwright.output.chart.Panel
@param Panel panel
<div class="whole">
  <h2>${panel.title()} <small>${panel.note()}</small></h2>
  @template.chart(panel = panel)
</div>
