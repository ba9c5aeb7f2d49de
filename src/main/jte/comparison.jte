@import dev.indexwright.report.ComparisonReport
@import dev.indexwright.output.Page
@import dev.indexwright.output.chart.Panel
@import dev.indexwright.result.Comparison
@import dev.indexwright.result.WeightChange
@import dev.indexwright.text.Numbers
@param ComparisonReport report
!{Comparison comparison = report.comparison();}
@template.page(kicker = "Impact of a change", methodology = report.after(), manifest = report.manifest(), warnings = comparison.after().warnings(), span = Page.span(comparison.after()),
links = @`<a href="#rules">What changes</a> <a href="#returns">Performance</a> @if(!report.latest().isEmpty())<a href="#bonds">Members and turnover</a>@endif <a href="#warnings">Warnings</a>`,
body = @`
<section id="rules">
  <h2>What changes <small>from ${report.before().files().get(0).stem()} to ${report.after().files().get(0).stem()}</small></h2>
  @if(comparison.rules().isEmpty())<p>The two say the same.</p>@else @template.ruleChanges(all = comparison.rules()) @endif
</section>
<section id="returns">
  @template.panel(panel = Panel.of(report.comparison()))
  <div class="scroll"><table>
    <thead><tr>
      <th>Index</th><th>Series</th><th class="number">Last level before</th><th class="number">After</th><th class="number">Mean difference</th>
      <th class="number">Return before</th><th class="number">After</th><th class="number">Tracking difference</th><th class="number">Tracking error a year</th>
    </tr></thead>
    @for(Comparison.Performance pair : comparison.performance())
      <tr>
        <td>${pair.after().index()}</td><td class="muted">${pair.after().currency()} ${pair.after().returnType().keyword()}</td>
        <td class="number">${Numbers.fixed(pair.before().levels().lastEntry().getValue(), 3)}</td>
        <td class="number">${Numbers.fixed(pair.after().levels().lastEntry().getValue(), 3)}</td>
        <td class="${Page.sign(pair.meanDifference())}">${Numbers.fixed(pair.meanDifference(), 3)}</td>
        <td class="number">${Numbers.percent(pair.returnBefore(), 3)}</td><td class="number">${Numbers.percent(pair.returnAfter(), 3)}</td>
        <td class="${Page.sign(pair.trackingDifference())}"><strong>${Numbers.basisPoints(pair.trackingDifference())}</strong></td>
        <td class="number">${Numbers.basisPoints(pair.trackingError())}</td>
      </tr>
    @endfor
  </table></div>
</section>
@if(!report.latest().isEmpty())
<section id="bonds">
  <h2>Members and turnover <small>at each index's latest rebalancing, before &rarr; after</small></h2>
  <div class="scroll"><table>
    <thead><tr>
      <th>Index</th><th class="number">Members</th><th class="number">Enter</th><th class="number">Leave</th><th class="number">Turnover to switch</th>
      <th class="number">Mean turnover</th><th class="number">Yield</th><th class="number">Duration</th>
    </tr></thead>
    @for(Comparison.Rebalancing row : report.latest())
      <tr>
        <td>${row.after().index()}</td>
        <td class="number">${Numbers.fixed(row.before().count(), 0)} &rarr; ${Numbers.fixed(row.after().count(), 0)}</td>
        <td class="number">${Numbers.fixed(report.count(row, true), 0)}</td><td class="number">${Numbers.fixed(report.count(row, false), 0)}</td>
        <td class="number"><strong>${Numbers.percent(row.weightMoved(), 2)}</strong></td>
        <td class="number">${Numbers.percent(report.meanTurnover(row.after().index(), false), 2)} &rarr; ${Numbers.percent(report.meanTurnover(row.after().index(), true), 2)}</td>
        <td class="number">${Numbers.percent(row.before().yield() / 100, 2)} &rarr; ${Numbers.percent(row.after().yield() / 100, 2)}</td>
        <td class="number">${Numbers.fixed(row.before().modifiedDuration(), 2)} &rarr; ${Numbers.fixed(row.after().modifiedDuration(), 2)}</td>
      </tr>
    @endfor
  </table></div>
  @for(Comparison.Rebalancing row : report.latest())
    @if(row.weightMoved() > 0)
      <details open="${row.equals(report.latest().get(0))}">
        <summary><strong>${row.after().index()}</strong><span class="muted">${row.after().rebalanceDate().toString()}</span></summary>
        @for(ComparisonReport.RuleEffect effect : report.effects(row))
          <p class="cap">Rule <span class="id">${effect.rule()}</span> ${effect.enters() ? "no longer keeps out" : "now keeps out"} ${Numbers.count(effect.bonds(), report.after().holds())}, with ${Numbers.percent(effect.weight(), 2)} of the index.</p>
        @endfor
        @if(!report.largestMoves(row).isEmpty())
          <h3>The largest that enter or leave</h3>
          <div class="scroll"><table>
            <thead><tr><th>Id</th><th></th><th class="number">Weight</th><th>Rule</th><th>Why it is, or was, out</th></tr></thead>
            @for(Comparison.Move move : report.largestMoves(row))
              <tr>
                <td class="id">${move.id()}</td><td><span class="tag ${move.enters() ? "added" : "deleted"}">${move.enters() ? "enters" : "leaves"}</span></td>
                <td class="number">${Numbers.percent(move.weight(), 3)}</td><td class="id">${move.rule()}</td><td class="prose wide">${move.detail()}</td>
              </tr>
            @endfor
          </table></div>
        @endif
        <h3>The largest changes among the members that stay</h3>
        <div class="scroll"><table class="compact">
          <thead><tr><th>Id</th><th class="number">Before</th><th class="number">After</th></tr></thead>
          @for(WeightChange change : report.largestWeightChanges(row))
            <tr><td class="id">${change.id()}</td><td class="number">${Numbers.percent(change.before(), 3)}</td><td class="number">${Numbers.percent(change.after(), 3)}</td></tr>
          @endfor
        </table></div>
      </details>
    @endif
  @endfor
</section>
@endif
@template.warnings(all = comparison.after().warnings())
`)
