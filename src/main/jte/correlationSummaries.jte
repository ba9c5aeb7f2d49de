@import dev.indexwright.result.CorrelationStudy
@import dev.indexwright.text.Numbers
@import java.util.List
@param String by
@param List<CorrelationStudy.Summary> all
<section id="by-${by}">
  <h2>By ${by} <small>means, and standard deviations around them</small></h2>
  <div class="scroll"><table>
    <thead><tr><th></th>@for(String figure : List.of("Historical", "Implied", "Premium", "Shift"))<th class="number">${figure}</th><th class="number">Dispersion</th>@endfor</tr></thead>
    @for(CorrelationStudy.Summary row : all)
      <tr>
        <td>${row.of()}</td>
        @for(CorrelationStudy.Spread spread : List.of(row.historical(), row.implied(), row.premium(), row.shift()))
          <td class="number">${Numbers.fixed(spread.mean(), 2)}</td><td class="number muted">${Numbers.fixed(spread.dispersion(), 2)}</td>
        @endfor
      </tr>
    @endfor
  </table></div>
</section>
