@import dev.indexwright.holding.report.HoldingReport
@import dev.indexwright.output.Page
@import dev.indexwright.result.*
@import dev.indexwright.text.Numbers
@param HoldingReport report
@param Composition index
<h2>Rebalancing <small>${index.count(Decision.Outcome.ADDED)} added, ${index.count(Decision.Outcome.DELETED)} deleted, and why</small></h2>
<p class="muted">Effective after the close of ${index.dates().rebalance().toString()}, on data as of ${index.dates().reference().toString()}; announced ${index.dates().announcement().toString()}.</p>

<h3>Eligibility funnel</h3>
!{Funnel funnel = index.funnel();}
<div class="scroll"><table>
  <thead><tr><th>Rule</th><th>Says</th><th class="number" title="Those that fail this rule, whatever else they fail">Fail it</th><th class="number" title="Those that fail this rule and no earlier one">Removed</th><th class="number">Left</th><th class="bars"></th></tr></thead>
  <tr>
    <td></td><td class="prose">@if(funnel.from().isEmpty())${report.nouns()} known on the reference date @else ${report.nouns()} eligible for ${funnel.from()}@endif</td><td></td><td></td>
    <td class="number">${Numbers.fixed(funnel.candidates(), 0)}</td><td><div class="bar"><i style="${Page.bar(funnel.candidates(), funnel.candidates())}"></i></div></td>
  </tr>
  @for(FunnelStep step : funnel.steps())
    <tr>
      <td class="id">${step.rule()}</td><td class="prose">${step.says()}</td>
      <td class="number muted">${Numbers.fixed(step.failing(), 0)}</td><td class="number">${Numbers.fixed(step.removed(), 0)}</td><td class="number">${Numbers.fixed(step.remaining(), 0)}</td>
      <td><div class="bar"><i style="${Page.bar(step.remaining(), funnel.candidates())}"></i><i class="cut" style="${Page.bar(step.removed(), funnel.candidates())}"></i></div></td>
    </tr>
  @endfor
</table></div>

<h3>Changes</h3>
@if(index.changes().isEmpty())
  <p class="muted">No ${report.noun()} joins or leaves.</p>
@else
  @template.table(table = report.changes(index))
  @if(index.changes().size() > Page.ROWS_SHOWN)<p class="muted">${Numbers.fixed(index.changes().size() - Page.ROWS_SHOWN, 0)} more are in changes.csv.</p>@endif
@endif

<div class="columns">
  @for(java.util.List<CapEffect> caps : report.capsByColumn(index))
    <div>
      <h3>Before and after capping <small>largest groups, and all that were cut</small></h3>
      @for(CapEffect cap : caps)<p class="muted cap"><span class="id">${cap.rule()}</span> at ${Numbers.percent(cap.limit())}: ${cap.says()}</p>@endfor
      !{double widest = report.groups(caps).stream().mapToDouble(group -> Math.max(group.before(), group.after())).max().orElse(1);}
      <div class="scroll"><table>
        <thead><tr><th>By ${caps.get(0).groupBy()}</th><th class="number">Before</th><th class="number">After</th><th class="bars long"></th></tr></thead>
        @for(CapEffect.Group group : report.groups(caps))
          <tr>
            <td class="name">${group.name()} @if(group.cut())<span class="tag deleted">cut</span>@elseif(group.lifted())<span class="tag added">lifted</span>@endif</td>
            <td class="number muted">${Numbers.percent(group.before(), 2)}</td><td class="number">${Numbers.percent(group.after(), 2)}</td>
            <td><div class="bar thin"><i class="before" style="${Page.bar(group.before(), widest)}"></i></div><div class="bar thin"><i style="${Page.bar(group.after(), widest)}"></i></div></td>
          </tr>
        @endfor
      </table></div>
    </div>
  @endfor
</div>
