@import org.galeward.fmea.Factor
@import org.galeward.fmea.Text
@import org.galeward.output.format.Html
@import org.galeward.web.RuleBaseProposal
@param org.galeward.web.Viewer viewer
@param RuleBaseProposal view
!{var impact = view.impact(); var rules = view.rules();}
<section class="card">
  <h2>${rules == null ? "Your own rules" : "Weights of"} <code>${impact.after().id()}</code>${view.isActive() ? (rules == null ? ", which are active" : ", which is active") : ""}</h2>
  @if(rules == null)
    <p>${Text.count(impact.after().grader().block().rules().size(), "rule")}, with the grades
      @for(var grade : impact.after().grader().grades()) @template.parts.grade(name = grade.name(), tone = Html.tone(grade))@endfor</p>
  @else
    <div class="weights">
      @for(Factor factor : Factor.ALL)
        <span>${factor.key()}</span>
        <progress value="${Html.risk(rules.weights().get(factor))}" aria-label="Weight of ${factor.key()}"></progress>
        <b>${Html.risk(rules.weights().get(factor))}</b>
      @endfor
    </div>
  @endif
  <div role="status">
    @if(view.cr().isPresent())
      <p>Consistency ratio <b>${Html.risk(view.cr().get())}</b>: ${view.isConsistent() ? "the judgements agree with one another." : "too high, as it must be under 0.1."}</p>
    @endif
    @for(var warning : view.warnings())<p class="notice warn">${rules == null ? warning.toString() : warning.cause() + " " + warning.fix()}</p>@endfor
    @if(!view.isActive())
      <p id="summary">@if(rules != null && impact.before().rules() != null)<b>${Text.count(impact.rules().size(), "rule")}</b> and @endif<b>${impact.modes().size()} of ${Text.count(impact.modesTried(), "current grade")}</b> would change.</p>
    @endif
  </div>
  @if(!view.isActive())
    <div class="row">
      @if(view.text() != null && viewer.canWrite())
        @if(viewer.canActivate())<button id="activate" data-save="${view.text()}" data-activate="${impact.after().id()}" disabled="${!view.isConsistent()}">Save, and go on to activate</button>@endif
        <button id="save" class="quiet" data-save="${view.text()}" disabled="${!view.isConsistent()}">Save as a version</button>
      @elseif(viewer.canActivate())
        <button id="activate" data-activate="${impact.after().id()}">Activate…</button>
      @endif
      @if(!viewer.canActivate())<span class="muted small">Saving needs the role writer, and activating needs admin.</span>@endif
    </div>
  @endif
</section>
@template.web.rules.changes(view = view)
@if(rules != null)
<section class="card wide">
  <h2>The 125 rules</h2>
  <div class="matrices">
    @for(int s = 1; s <= 5; s++)
      <table class="matrix">
        <caption>Severity level ${s}</caption>
        <tr><td></td>@for(int d = 1; d <= 5; d++)<th scope="col">D${d}</th>@endfor</tr>
        @for(int o = 5; o >= 1; o--)
          <tr>
            <th scope="row">O${o}</th>
            @for(int d = 1; d <= 5; d++)
              !{var rule = rules.rule(s, o, d); var was = view.before(rule); var moved = !was.equals(rule.grade());}
              <td class="${rule.grade().name()}${moved ? " moved" : ""}" title="${rule.grade().name()}${moved ? ", was " + was.name() : ""}">${rule.grade().name().substring(0, 1)}@if(moved)<span class="unseen">, was ${was.name()}</span>@endif</td>
            @endfor
          </tr>
        @endfor
      </table>
    @endfor
  </div>
  <p class="muted small">L is low, M medium and H high. Each factor has five levels, from 1 (very low) to 5 (very high). A ring marks a rule that would change.</p>
</section>
@endif
