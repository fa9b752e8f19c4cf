@import org.galeward.fmea.Assessment
@import org.galeward.fmea.FailureMode
@import org.galeward.output.format.Html
@import org.galeward.output.report.ModeTable
@import org.galeward.output.report.ParetoChart
@param java.util.List<Assessment> assessments
<%-- A page gives each position's link, and then the table also shows the revised risks and the actions. --%>
@param java.util.function.IntFunction<String> links = null
@param java.util.List<org.galeward.fmea.GradedMode> revised = java.util.List.of()
!{ModeTable table = new ModeTable(assessments);}
!{var pareto = ParetoChart.of(assessments);}
!{boolean revises = revised.stream().anyMatch(java.util.Objects::nonNull);}
!{boolean acts = links != null && assessments.stream().anyMatch(a -> !a.actions().isEmpty());}
!{boolean ranked = table.isRanked();}
!{boolean turbines = table.has(FailureMode::turbine);}
!{boolean assemblies = table.has(FailureMode::assembly);}
!{boolean names = table.has(FailureMode::name);}
<dl class="figures">
  <div><dt>Failure modes</dt><dd>${assessments.size()}</dd></div>
  @for(var count : table.counts().entrySet())
    <div><dt>@template.parts.grade(name = count.getKey().name(), tone = Html.tone(count.getKey()))</dt><dd>${count.getValue()}</dd></div>
  @endfor
</dl>
@if(!assessments.isEmpty())
<section class="card">
  <h2>${pareto.title()}</h2>
  <p class="caption">${pareto.caption()}</p>
  @template.parts.chart(kind = pareto.kind(), data = pareto.values(), label = pareto.caption(), size = "tall")
</section>
<section class="card">
  <h2>Failure modes</h2>
  <div class="scroll" tabindex="0" role="region" aria-label="Failure modes">
    <table id="assessments" data-rows="100">
      <thead><tr>
        @if(ranked)<th class="number">Rank</th>@endif
        @if(turbines)<th>Turbine</th>@endif
        <th>Id</th>
        @if(assemblies)<th>Assembly</th>@endif
        @if(names)<th>Failure mode</th>@endif
        <th class="number" title="Severity">S</th><th class="number" title="Occurrence">O</th><th class="number" title="Detection">D</th>
        <th class="number" title="Risk priority number">RPN</th><th title="Action Priority">AP</th>
        <th class="number">Risk</th><th>Grade</th>@if(revises)<th class="wraps">Revised risk</th>@endif<th>Strategy${acts ? " and actions" : ""}</th>
      </tr></thead>
      <tbody>
@for(int i = 0; i < assessments.size(); i++)
!{Assessment a = assessments.get(i); FailureMode mode = a.mode(); var priority = org.galeward.method.ranking.ActionPriority.of(mode.scores()); var later = revises ? revised.get(i) : null;}
<tr>@if(ranked)<td class="number">${a.rank()}</td>@endif
@if(turbines)<td>${mode.turbine()}</td>@endif
<td>@if(links != null)<a href="${links.apply(i)}" title="${mode.label()} ${mode.name()}">${a.id()}</a>@else${a.id()}@endif</td>
@if(assemblies)<td>${mode.assembly()}</td>@endif
@if(names)<td>${mode.name()}</td>@endif
<td class="number">${Html.score(mode.scores().severity())}</td>
<td class="number">${Html.score(mode.scores().occurrence())}</td>
<td class="number">${Html.score(mode.scores().detection())}</td>
<td class="number">${Html.score(mode.scores().rpn())}</td><td data-sort="${priority.ordinal()}">${priority.name()}</td>
<td class="number">${Html.risk(a.risk())}</td>
<td data-sort="${a.grade().level()}"><span class="grade ${Html.tone(a.grade())}">${Html.words(a.grade().name())}</span></td>
@if(revises)<td class="nowrap" data-sort="${later == null ? -1 : later.risk()}">@if(later != null)${Html.risk(later.risk())} <span class="grade ${Html.tone(later.grade())}">${Html.words(later.grade().name())}</span>@endif</td>@endif
<td class="${acts ? "advice" : null}">${a.strategy()}@if(acts)@for(String action : a.actions())<span class="muted small">${action}</span>@endfor@endif</td></tr>
@endfor
      </tbody>
    </table>
  </div>
</section>
@endif
