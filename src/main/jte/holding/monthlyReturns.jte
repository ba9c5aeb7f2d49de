@import dev.indexwright.calc.risk.Performance
@import dev.indexwright.output.Page
@import dev.indexwright.result.LevelSeries
@import dev.indexwright.text.Dates
@import dev.indexwright.text.Numbers
@import java.time.Month
@import java.time.Year
@param LevelSeries series
!{Performance is = new Performance(series.levels());}
<h3>Monthly returns <small>${series.currency()} ${series.returnType().keyword()}</small></h3>
<div class="scroll"><table>
  <thead><tr><th></th>@for(Month month : Month.values())<th class="number">${Dates.name(month).substring(0, 3)}</th>@endfor<th class="number">Year</th></tr></thead>
  @for(Year year = Year.from(is.lastDay()); year.getValue() >= series.levels().firstKey().getYear(); year = year.minusYears(1))
    <tr>
      <td>${year.getValue()}</td>
      @for(Month month : Month.values())
        <td class="${Page.sign(is.in(year.atMonth(month)))}">${Numbers.percent(is.in(year.atMonth(month)), 2)}</td>
      @endfor
      <td class="${Page.sign(is.in(year))}"><strong>${Numbers.percent(is.in(year), 2)}</strong></td>
    </tr>
  @endfor
</table></div>
