@import dev.indexwright.output.Page
@import dev.indexwright.report.ReconciliationReport
@import dev.indexwright.result.Reconciliation
@import dev.indexwright.text.Numbers
@param ReconciliationReport report
!{Reconciliation result = report.result();}
@template.page(kicker = "Reconciliation", methodology = report.methodology(), origin = report.origin(), warnings = result.warnings(), span = report.span(),
links = @`<a href="#summary">Summary</a> @if(!result.agrees())<a href="#causes">Causes and breaks</a>@endif @if(!result.trials().isEmpty())<a href="#trials">Assumptions tried</a>@endif <a href="#warnings">Warnings</a>`,
body = @`
<section id="summary">
  <h2>${ReconciliationReport.verdict(result)}</h2>
  <div class="scroll"><table>
    <thead><tr><th>Ours</th><th>Official</th><th></th><th class="number">Days</th><th class="number">Breaks</th><th class="number">Gap in return</th><th class="number">Tolerance a day</th><th>Likeliest cause</th></tr></thead>
    @for(Reconciliation.Series series : ReconciliationReport.inOrder(report.result()))
      <tr>
        <td class="id">${series.ticker()}</td><td class="name">${series.official()}</td>
        <td><span class="tag ${series.agrees() ? "added" : "deleted"}">${series.agrees() ? "agrees" : "differs"}</span></td>
        <td class="number">${Numbers.fixed(series.days().size(), 0)}</td><td class="number">${Numbers.fixed(series.breaks().size(), 0)}</td>
        <td class="number">${Numbers.gap(series.gap())}</td><td class="number">${Numbers.gapSize(ReconciliationReport.usualTolerance(series))}</td>
        <td>${series.causes().stream().findFirst().map(cause -> ReconciliationReport.title(cause.type(), cause.id())).orElse("")}</td>
      </tr>
    @endfor
  </table></div>
  @template.panel(panel = ReconciliationReport.chart(report.result()))
</section>
<section id="causes">
@for(Reconciliation.Series series : ReconciliationReport.inOrder(report.result()))
  @if(!series.agrees() || series.split().isPresent())
    <h2>${series.ticker()} <small>${series.index()}, ${series.currency()} ${series.returnType().keyword()}</small></h2>
    @if(!series.agrees())
      <h3>Likely causes, best first</h3>
      <div class="scroll"><table>
        <thead><tr><th>Cause</th><th class="number">Explains</th><th>Evidence</th></tr></thead>
        @for(Reconciliation.Cause cause : series.causes().stream().limit(10).toList())
          <tr>
            <td><strong>${ReconciliationReport.title(cause.type(), cause.id())}</strong> ${report.origin().nameOf(cause.id())}<br><span class="muted">${ReconciliationReport.confidence(cause)}</span></td>
            <td class="number">${Numbers.percent(cause.share(), 0)}</td><td class="prose wide">${cause.evidence()}</td>
          </tr>
        @endfor
      </table></div>
    @endif
    @if(series.split().isPresent()) @template.gapSplit(split = series.split().get(), origin = report.origin()) @endif
    @if(!series.breaks().isEmpty())
      <h3>Breaks @if(series.breaks().size() > Page.ROWS_SHOWN)<small>the ${Page.ROWS_SHOWN} largest; breaks.csv has all ${Numbers.fixed(series.breaks().size(), 0)}</small>@endif</h3>
      <div class="scroll"><table class="compact">
        <thead><tr><th>Day</th><th class="number">Gap</th><th>Then</th><th>Likely cause</th></tr></thead>
        @for(Reconciliation.Break day : ReconciliationReport.largestBreaks(series, Page.ROWS_SHOWN))
          <tr><td>${day.date().toString()}</td><td class="${Page.sign(day.gap())}">${Numbers.gap(day.gap())}</td><td class="muted">${day.reversal()}</td><td>${ReconciliationReport.title(day.cause(), day.id())}</td></tr>
        @endfor
      </table></div>
    @endif
  @endif
@endfor
</section>
@if(!result.trials().isEmpty())
<section id="trials">
  <h2>Assumptions tried <small>each changed alone; a negative share widens the gaps</small></h2>
  <div class="scroll"><table>
    <thead><tr><th>Assumption</th><th>Changed to</th><th class="number">Gap closed</th><th class="number">Breaks left</th></tr></thead>
    @for(Reconciliation.Trial trial : result.trials())
      <tr>
        <td class="id">${trial.assumption()}</td><td class="prose">${trial.change()}</td>
        @if(trial.fault().isEmpty())
          <td class="${Page.sign(trial.closes())}">${Numbers.percent(trial.closes(), 1)}</td><td class="number">${Numbers.fixed(trial.breaks(), 0)}</td>
        @else
          <td colspan="2" class="muted prose">It cannot be run: ${trial.fault()}</td>
        @endif
      </tr>
    @endfor
  </table></div>
</section>
@endif
@template.warnings(all = result.warnings())
`)
