@import dev.indexwright.output.Factsheet
@import dev.indexwright.result.RunResult
@import gg.jte.Content
@param RunResult result
@param Content more = null
@if(Factsheet.of(result).size() > 1)
  <section id="returns" class="screen">
    <h2>All indices <small>click one to see it above</small></h2>
    @template.table(table = Factsheet.returns(result.headlineSeries()))
    ${more}
  </section>
@endif
