@import org.galeward.output.format.Html
@param org.galeward.json.AssessmentJson mode
@param String absent
@if(mode == null)
  <span class="muted">${absent}</span>
@else
  S ${Html.score(mode.severity())}, O ${Html.score(mode.occurrence())}, D ${Html.score(mode.detection())}: risk ${Html.risk(mode.risk())} @template.parts.grade(name = mode.grade()) ${mode.strategy()}
  @if(mode.revised() != null)<br><span class="muted small">Revised risk ${Html.risk(mode.revised().risk())}</span>@endif
@endif
