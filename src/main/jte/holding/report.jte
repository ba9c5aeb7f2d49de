@import dev.indexwright.holding.report.HoldingReport
@import dev.indexwright.holding.report.MemberLists
@import dev.indexwright.output.Factsheet
@import dev.indexwright.output.Page
@import dev.indexwright.text.Numbers
@import gg.jte.Content
@param HoldingReport report
@param MemberLists lists
@param String listNote
@param Content holdings
@param Content rebalancing
@param Content family = null
@template.page(methodology = report.methodology(), origin = report.origin(), warnings = report.result().warnings(), span = Page.span(report.result()),
  links = @`<a href="#summary">Summary</a> <a href="#holdings">Holdings</a> <a href="#constituents">Constituents</a> <a href="#rebalancing">Rebalancing</a>
    @if(Factsheet.of(report.result()).size() > 1)<a href="#returns">All indices</a>@endif
    @if(!report.result().committee().isEmpty())<a href="#committee">Committee</a>@endif
    <a href="#warnings">Warnings (${Numbers.fixed(report.warningCount(), 0)})</a>`,
  summary = @`@template.summary(sheets = Factsheet.of(report.result()))`,
  body = @`
    <section id="holdings">${holdings}</section>
    @template.holding.members(lists = lists, note = listNote)
    <section id="rebalancing" class="screen">${rebalancing}</section>
    @template.family(result = report.result(), more = family)
    @template.holding.currencies(all = report.currencyEffects())
    @template.committee(all = report.result().committee())
    @template.warnings(all = report.result().warnings())
  `)
