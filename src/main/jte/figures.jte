@import dev.indexwright.output.Factsheet
@import java.util.List
@param List<Factsheet.Figure> all
<dl class="figures">@for(Factsheet.Figure figure : all)<div><dt>${figure.label()}</dt><dd class="${figure.isLoss() ? "loss" : ""}">${figure.value()}</dd></div>@endfor</dl>
