@import dev.indexwright.methodology.Example
@import dev.indexwright.text.Numbers
@import java.util.List
@param List<Example> all
<details class="examples">
  <summary>${Numbers.count(all.size(), "scenario")}@if(all.stream().allMatch(Example::outdated)), from before the rule was changed@endif</summary>
  @for(Example example : all)
    @if(!example.inheritedFrom().isEmpty())<p class="muted">Inherited from ${example.inheritedFrom()}.@if(example.outdated()) It proves that methodology's rule, which this one changes.@endif</p>@endif
    <pre>${example.gherkin()}</pre>
  @endfor
</details>
