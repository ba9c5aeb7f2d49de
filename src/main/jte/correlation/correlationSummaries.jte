@import dev.indexwright.kind.correlation.CorrelationReport
@import dev.indexwright.result.CorrelationStudy
@import dev.indexwright.text.Numbers
@import java.util.List
@param String by
@param List<CorrelationStudy.Summary> all
!{boolean ofOnePair = by.equals("pair");}
@if(!all.isEmpty())
  <section id="by-${by}" class="${ofOnePair || by.equals("year") ? "" : "screen"}">
    <h2>By ${by} <small>${ofOnePair ? "dispersion is the standard deviation over time" : "dispersion is the mean of each day's standard deviation among pairs"}</small></h2>
    <details open="${!by.equals("month") || all.size() <= 12}">
      <summary class="muted">${Numbers.count(all.size(), by)}</summary>
      @template.table(table = CorrelationReport.table(all, ofOnePair))
    </details>
  </section>
@endif
