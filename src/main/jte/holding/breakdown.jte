@import dev.indexwright.holding.report.Breakdown
@import dev.indexwright.output.Page
@import dev.indexwright.text.Numbers
@param String nouns
@param Breakdown breakdown
<div class="whole">
  <h3>By ${breakdown.title()}</h3>
  <div class="scroll"><table>
    <thead><tr><th></th><th class="number">${nouns}</th>@if(breakdown.isCapped())<th class="number">Uncapped</th>@endif<th class="number">Weight</th><th class="bars long"></th></tr></thead>
    @for(Breakdown.Slice slice : breakdown.slices())
      <tr>
        <td>${slice.name()}</td><td class="number">${Numbers.fixed(slice.members(), 0)}</td>
        @if(breakdown.isCapped())<td class="number muted">${Numbers.percent(slice.uncappedWeight(), 2)}</td>@endif<td class="number">${Numbers.percent(slice.weight(), 2)}</td>
        <td><div class="bar"><i style="${Page.bar(slice.weight(), breakdown.largest())}"></i></div></td>
      </tr>
    @endfor
  </table></div>
</div>
