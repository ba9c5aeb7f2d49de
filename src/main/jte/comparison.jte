@import dev.indexwright.report.ComparisonReport
@import dev.indexwright.output.Page
@import dev.indexwright.output.chart.Panel
@import dev.indexwright.result.Comparison
@import dev.indexwright.text.Numbers
@param ComparisonReport report
!{Comparison comparison = report.comparison();}
@template.page(kicker = "Impact of a change", methodology = report.after(), origin = report.origin(), warnings = comparison.after().warnings(), span = Page.span(comparison.after()),
links = @`<a href="#rules">What changes</a> <a href="#returns">Performance</a> @if(!report.latest().isEmpty())<a href="#bonds">Members and turnover</a>@endif <a href="#warnings">Warnings</a>`,
summary = @`<section id="summary"><h2>Summary</h2><p class="lead">${report.summary()}</p></section>`,
  body = @`
<section id="rules">
  <h2>What changes <small>from ${report.before().files().get(0).stem()} to ${report.after().files().get(0).stem()}</small></h2>
  @if(report.rules().isEmpty())<p>The two say the same.</p>@else @template.ruleChanges(all = report.rules()) @endif
</section>
<section id="returns">
  @template.panel(panel = Panel.of(report.comparison()))
  @template.panel(panel = Panel.ofDifference(comparison))
      @template.table(table = report.performance())
</section>
@if(!report.latest().isEmpty())
<section id="bonds">
  <h2>Members and turnover <small>before &rarr; after, at each index's latest rebalancing</small></h2>
        @template.table(table = report.members())
        <p class="muted">"At the latest" counts the securities that enter or leave at the index's latest rebalancing. "At any" counts each security once, if it does so at any rebalancing of the run.</p>
  @for(Comparison.Rebalancing row : report.latest())
    @if(row.weightMoved() > 0)
      <details open="${row.equals(report.latest().get(0))}">
        <summary><strong>${row.after().index()}</strong><span class="muted">${row.after().rebalanceDate().toString()}</span></summary>
        @for(ComparisonReport.RuleEffect effect : report.effects(row))
          <p class="cap">Rule <span class="id">${effect.rule()}</span> ${effect.enters() ? "no longer keeps out" : "now keeps out"} ${Numbers.count(effect.bonds(), report.after().holds())}, with ${Numbers.percent(effect.weight(), 2)} of the index.</p>
        @endfor
        @if(report.largestMoves(row).size() > 0)
          <h3>The largest that enter or leave</h3>
          @template.table(table = report.largestMoves(row))
        @endif
        <h3>The largest changes among the members that stay</h3>
        @template.table(table = report.largestWeightChanges(row), style = "compact")
      </details>
    @endif
  @endfor
</section>
@endif
@if(comparison.before().warnings().equals(comparison.after().warnings()))
  @template.warnings(all = comparison.after().warnings(), title = "Warnings, the same on both sides")
@else
  @template.warnings(all = comparison.before().warnings(), title = "Warnings before the change")
  @template.warnings(all = comparison.after().warnings(), id = "warnings-after", title = "Warnings after the change")
@endif
`)
