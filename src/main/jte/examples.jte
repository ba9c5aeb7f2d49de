@import dev.indexwright.report.RuleBook
@import dev.indexwright.text.Numbers
@import java.util.List
@param List<RuleBook.Example> all
<details class="examples">
  <summary>${Numbers.count(all.size(), "scenario")}</summary>
  @for(RuleBook.Example example : all)<pre>${example.gherkin()}</pre>@endfor
</details>
