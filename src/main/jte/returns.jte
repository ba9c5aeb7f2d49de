@import dev.indexwright.calc.risk.Performance
@import dev.indexwright.output.Page
@import dev.indexwright.result.LevelSeries
@import dev.indexwright.text.Numbers
@import java.time.Year
@import java.util.List
@param List<LevelSeries> all
<section id="returns">
  <h2>Returns <small>each span starts at a month's end</small></h2>
  <div class="scroll"><table>
    <thead><tr>
      <th>Index</th><th>Ticker</th><th>Series</th><th class="number">Level</th><th class="number">Month</th><th class="number">3 months</th><th class="number">Year to date</th>
      <th class="number">12 months</th><th class="number">Whole run</th><th class="number">A year</th><th class="number">Volatility</th><th class="number">Worst fall</th>
    </tr></thead>
    @for(LevelSeries series : all)
      !{Performance is = new Performance(series.levels());}
      <tr>
        <td title="${series.name()}">${series.index()}</td>
        <td class="id">${series.ticker()}</td>
        <td class="muted">${series.currency()} ${series.returnType().keyword()}</td>
        <td class="number"><strong>${Numbers.fixed(is.level(), 3)}</strong></td>
        @for(double value : List.of(is.overMonths(1), is.overMonths(3), is.in(Year.from(is.lastDay())), is.overMonths(12), is.sinceStart(), is.annualised(), is.volatility(), is.worstDrawdown()))
          <td class="${Page.sign(value)}">${Numbers.percent(value, 2)}</td>
        @endfor
      </tr>
    @endfor
  </table></div>
</section>
