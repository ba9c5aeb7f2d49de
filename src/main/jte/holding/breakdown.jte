@import dev.indexwright.holding.report.Breakdown
@import dev.indexwright.output.Page
@import dev.indexwright.text.Numbers
@param String nouns
@param Breakdown breakdown
<div>
  <h3>By ${breakdown.title()} <small>at reference-date prices and rates</small></h3>
  <div class="scroll"><table>
    <thead><tr><th></th><th class="number">${nouns}</th><th class="number">Uncapped</th><th class="number">Weight</th><th class="bars long"></th></tr></thead>
    @for(Breakdown.Slice slice : breakdown.slices())
      <tr>
        <td>${slice.name()}</td><td class="number">${Numbers.fixed(slice.members(), 0)}</td>
        <td class="number muted">${Numbers.percent(slice.uncappedWeight(), 2)}</td><td class="number">${Numbers.percent(slice.weight(), 2)}</td>
        <td><div class="bar"><i style="${Page.bar(slice.weight(), breakdown.slices().get(0).weight())}"></i></div></td>
      </tr>
    @endfor
  </table></div>
</div>
