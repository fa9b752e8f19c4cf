@import java.util.List
@import org.galeward.fmea.*
@import org.galeward.output.format.Html
@import org.galeward.service.store.StudyTable.Revision
@import org.galeward.web.*
@param Viewer viewer
@param StudyView.Comparison view
!{Revision from = view.from(); Revision to = view.to();}
@template.web.page(viewer = viewer, title = to.name() + ": revision " + from.number() + " and " + to.number(), section = Section.FMEA, tab = "/studies",
    lead = (view.changes().isEmpty() ? "No failure mode differs." : Text.count(view.changes().size(), "failure mode") + (view.changes().size() == 1 ? " differs." : " differ.")),
    tools = @`<a class="button quiet" href="${StudyView.link(to, "")}">Back to the study</a>`, body = @`
  @if(!from.ruleBase().equals(to.ruleBase()))<p class="notice warn">They were graded by different rule bases, ${from.ruleBase()} and ${to.ruleBase()}, so a risk can differ although its scores do not.</p>@endif
  @if(!view.changes().isEmpty())
    <div class="card"><table class="stacked" id="differences">
      <thead><tr><th>Failure mode</th><th>Revision ${from.number()}</th><th>Revision ${to.number()}</th></tr></thead>
      <tbody>
        @for(var change : view.changes())
          !{FailureMode mode = (change.after() == null ? change.before() : change.after()).toMode();}
          <tr>
            <td><b>${mode.label()}</b> ${mode.name()}@if(change.before() != null && change.before().failureMode() != null && !change.before().failureMode().equals(mode.name()))<br><span class="muted small">Was ${change.before().failureMode()}</span>@endif</td>
            <td class="whole" data-label="Revision ${from.number()}">@template.web.study.side(mode = change.before(), absent = "Not yet there")</td>
            <td class="whole" data-label="Revision ${to.number()}">@template.web.study.side(mode = change.after(), absent = "Removed")</td>
          </tr>
        @endfor
      </tbody>
    </table></div>
  @endif
`)
