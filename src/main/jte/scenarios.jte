@import dev.indexwright.acceptance.suite.RuleCoverage
@import dev.indexwright.acceptance.suite.Mutant
@import dev.indexwright.acceptance.suite.MutationRun
@import dev.indexwright.acceptance.suite.Outcome
@import dev.indexwright.acceptance.suite.SuiteResult
@import dev.indexwright.text.Numbers
@import java.util.List
@import java.util.Map
@param SuiteResult result
@template.frame(kicker = "Acceptance tests", span = "", title = result.summary() + (result.failures().isEmpty() && !result.passed() ? ", but some changes go unnoticed" : ""), description = "Each scenario runs invented data through the methodology and the real engine.", notice = "",
links = @`@if(!result.failures().isEmpty())<a href="#failures">Failures</a>@endif <a href="#rules">Rules</a> @if(!result.mutations().isEmpty())<a href="#changes">Small changes</a>@endif <a href="#scenarios">Scenarios</a>`,
body = @`
@if(!result.failures().isEmpty())
<section id="failures">
  <h2>Failures</h2>
  @for(Outcome outcome : result.failures())
    <h3>${outcome.scenario().name()} <small>${outcome.scenario().location().toString()}</small></h3>
    <pre class="alert">${outcome.explanation()}</pre>
  @endfor
</section>
@endif
<section id="rules">
  <h2>Rules <small>by the scenarios that are tagged with each id</small></h2>
  @for(RuleCoverage methodology : result.coverage())
    <h3>${methodology.name()}</h3>
    <p class="terms">
      @for(RuleCoverage.RuleResult rule : methodology.rules())
        <span class="tag id ${rule.failed() > 0 ? "deleted" : rule.passed() > 0 ? "added" : "dated"}">${rule.rule()}: ${rule.failed() > 0 ? rule.failed() + " failed" : rule.passed() > 0 ? rule.passed() + " passed" : "no scenario"}</span>
      @endfor
    </p>
  @endfor
</section>
@if(!result.mutations().isEmpty())
<section id="changes">
  <h2>Small changes <small>each rule disabled, each threshold and comparison nudged</small></h2>
  @for(MutationRun run : result.mutations())
    <h3>${run.name()} <small>${Numbers.count(run.noticed(), "change")} noticed</small></h3>
    <div class="scroll"><table>
      @for(Mutant mutant : run.survivors())
        <tr><td><span class="tag deleted">not noticed</span></td><td class="id prose">${mutant.label()}</td><td class="muted prose">${mutant.location().toString()}</td></tr>
      @endfor
      @for(Map.Entry<String, String> same : run.equivalents().entrySet())
        <tr><td><span class="tag scope">equivalent</span></td><td class="id prose">${same.getKey()}</td><td class="prose">${same.getValue()}</td></tr>
      @endfor
    </table></div>
  @endfor
</section>
@endif
<section id="scenarios">
  <h2>Scenarios</h2>
  @for(Map.Entry<String, List<Outcome>> file : result.byFile().entrySet())
    <details open="${result.byFile().size() == 1}">
      <summary><strong>${file.getValue().get(0).scenario().feature()}</strong><span class="muted">${file.getKey()}</span></summary>
      <div class="scroll"><table>
        @for(Outcome outcome : file.getValue())
          <tr>
            <td><span class="tag ${outcome.passed() ? "added" : "deleted"}">${outcome.passed() ? "passed" : "failed"}</span></td>
            <td class="prose wide">${outcome.scenario().name()}</td><td class="id">${String.join(" ", new java.util.TreeSet<>(outcome.scenario().tags()))}</td>
            <td class="number muted">line ${outcome.scenario().location().line()}</td>
          </tr>
        @endfor
      </table></div>
    </details>
  @endfor
</section>
`)
