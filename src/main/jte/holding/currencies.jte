@import dev.indexwright.holding.report.CurrencyEffect
@import dev.indexwright.output.Page
@import dev.indexwright.text.Numbers
@import java.util.List
@param List<CurrencyEffect> all
@if(!all.isEmpty())
  !{double widest = all.stream().mapToDouble(row -> Math.abs(row.effect())).max().orElse(0);}
  <section id="currencies" class="screen">
    <h2>Currency effect <small>on total return, over the whole run</small></h2>
    <div class="scroll"><table>
      <thead><tr><th>Index</th><th>In</th><th class="number">Local return</th><th class="number">Currency effect</th><th class="number">Total return</th><th class="bars"></th><th class="bars"></th></tr></thead>
      @for(CurrencyEffect row : all)
        <tr>
          <td>${row.index()}</td><td class="muted">${row.currency()}</td>
          @for(double value : List.of(row.localReturn(), row.effect(), row.totalReturn()))<td class="${Page.sign(value)}">${Numbers.percent(value, 2)}</td>@endfor
          <td class="left-of-zero"><div class="bar"><i class="cut" style="${Page.bar(Math.max(0, -row.effect()), widest)}"></i></div></td>
          <td class="right-of-zero"><div class="bar"><i style="${Page.bar(Math.max(0, row.effect()), widest)}"></i></div></td>
        </tr>
      @endfor
    </table></div>
  </section>
@endif
