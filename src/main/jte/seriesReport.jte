@import dev.indexwright.kind.SeriesReport
@import dev.indexwright.output.Factsheet
@import dev.indexwright.output.Page
@import dev.indexwright.result.Allocation
@import dev.indexwright.text.Numbers
@import java.util.List
@param SeriesReport report
!{List<Factsheet> sheets = Factsheet.of(report.result());}
@template.page(methodology = report.methodology(), origin = report.origin(), warnings = report.result().warnings(), span = Page.span(report.result()),
  links = @`<a href="#summary">Summary</a> <a href="#drawdown">Drawdown</a> @if(!report.result().exposures().isEmpty())<a href="#exposures">Exposures</a> @endif
    @if(!report.result().allocations().isEmpty())<a href="#held">What is held</a> @endif @if(sheets.size() > 1)<a href="#returns">All indices</a> @endif<a href="#warnings">Warnings</a>`,
  summary = @`@template.summary(sheets = sheets)`,
  body = @`
    <section id="drawdown">
      @for(Factsheet sheet : sheets)
        <div data-index="${sheet.index()}" hidden="${sheet != sheets.get(0)}">@template.panel(panel = sheet.drawdown())</div>
      @endfor
    </section>
    <section id="exposures">
      @for(Factsheet sheet : sheets)
        <div data-index="${sheet.index()}" hidden="${sheet != sheets.get(0)}">
          @for(var panel : report.exposures(sheet.index()))@template.panel(panel = panel)@endfor
        </div>
      @endfor
    </section>
    <section id="held">
      @for(Factsheet sheet : sheets)
        @for(Allocation day : report.lastAllocation(sheet.index()).stream().toList())
          <div data-index="${sheet.index()}" hidden="${sheet != sheets.get(0)}">
            @template.panel(panel = report.allocationChart(sheet.index()))
            <div class="whole">
              <h3>At the close of ${day.date().toString()} <small>last set on ${day.setOn().toString()}</small></h3>
              @template.table(table = report.held(sheet.index()), style = "compact")
              @if(!day.holdsContracts())<p class="muted">The cash is ${Numbers.percent(day.cash(), 2)} of the index.</p>@endif
            </div>
          </div>
        @endfor
      @endfor
    </section>
    @template.family(result = report.result())
    @template.committee(all = report.result().committee())
    @template.warnings(all = report.result().warnings())
  `)
