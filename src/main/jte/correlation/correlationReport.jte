@import dev.indexwright.kind.correlation.CorrelationReport
@import dev.indexwright.output.chart.Panel
@import dev.indexwright.text.Numbers
@param CorrelationReport report
@template.page(methodology = report.methodology(), origin = report.origin(), warnings = report.result().warnings(), span = report.span(),
links = @`<a href="#summary">Summary</a> <a href="#matrix">Matrix</a> <a href="#warnings">Warnings</a>`,
summary = @`
    <section id="summary">
      <div class="picker"><button id="print">Print the factsheet</button></div>
      @if(!report.figures().isEmpty())
        <h2>Summary <small>over the pairs on ${report.lastDay()}, in points from -100 to 100</small></h2>
        @template.figures(all = report.figures())
      @endif
    </section>
  `,
  body = @`
@for(Panel panel : report.panels())
  <section>
    @template.panel(panel = panel)
  </section>
@endfor
@if(report.study().days().isEmpty())
  <p class="alert">No pair has a figure on any day. The warnings say why.</p>
@else
<section id="matrix">
  <h2>Matrix <small>historical correlation to ${report.lastDay()}, in points</small></h2>
  !{java.util.Map<String, Double> matrix = report.matrix();}
  <div class="scroll"><table class="compact heat">
    <thead><tr><th></th>@for(String column : report.series())<th>${column}</th>@endfor</tr></thead>
    @for(String row : report.series())
      <tr>
        <th>${row}</th>
        @for(String column : report.series())
          !{double value = matrix.getOrDefault(row + "/" + column, Double.NaN);}
          <td style="${CorrelationReport.heat(value)}">${row.equals(column) ? "" : Numbers.fixed(value, 0)}</td>
        @endfor
      </tr>
    @endfor
  </table></div>
</section>
@endif
@if(report.study().byDay().size() > 1)
  @template.correlation.correlationSummaries(by = "year", all = report.study().byYear())
  @template.correlation.correlationSummaries(by = "half-year", all = report.study().byHalfYear())
  @template.correlation.correlationSummaries(by = "month", all = report.study().byMonth())
  @template.correlation.correlationSummaries(by = "pair", all = report.study().byPair())
@endif
@template.committee(all = report.result().committee())
@template.warnings(all = report.result().warnings())
`)
