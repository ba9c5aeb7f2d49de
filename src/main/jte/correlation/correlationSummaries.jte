@import dev.indexwright.result.CorrelationStudy
@import dev.indexwright.text.Numbers
@import java.util.List
@param String by
@param List<CorrelationStudy.Summary> all
!{boolean ofOnePair = by.equals("pair");}
<section id="by-${by}">
  <h2>By ${by} <small>${ofOnePair ? "dispersion is the standard deviation over time" : "dispersion is the mean of each day's standard deviation among pairs"}</small></h2>
  <details open="${!by.equals("month") || all.size() <= 12}">
    <summary class="muted">${Numbers.count(all.size(), by)}</summary>
    <div class="scroll"><table>
      <thead><tr><th></th>@for(String figure : List.of("Historical", "Implied", "Premium", "Shift"))<th class="number">${figure}</th><th class="number">Dispersion</th><th class="number">Range</th>@endfor</tr></thead>
      @for(CorrelationStudy.Summary row : all)
        <tr>
          <td>${row.of()}</td>
          @for(CorrelationStudy.Spread spread : List.of(row.historical(), row.implied(), row.premium(), row.shift()))
            !{int decimals = spread == row.shift() ? 2 : 0;}
            <td class="number">${Numbers.fixed(spread.mean(), 2)}</td>
            <td class="number muted">${Numbers.fixed(ofOnePair ? spread.dispersion() : spread.amongPairs(), 2)}</td>
            <td class="number muted">${Double.isNaN(spread.minimum()) ? "-" : Numbers.fixed(spread.minimum(), decimals) + " to " + Numbers.fixed(spread.maximum(), decimals)}</td>
          @endfor
        </tr>
      @endfor
    </table></div>
  </details>
</section>
