@import java.util.List
@import org.galeward.fmea.*
@import org.galeward.output.format.Html
@import org.galeward.service.store.StudyTable.Revision
@import org.galeward.web.*
@param Viewer viewer
@param StudyView view
!{Revision shown = view.revision();}
@template.web.page(viewer = viewer, title = shown.name(), section = Section.FMEA, tab = "/studies", scripts = List.of("echarts", "reports"),
    lead = "Revision " + shown.number() + " of " + view.revisions().size() + ", saved by " + shown.savedBy() + " on " + Text.date(shown.savedAt()) + (shown.file().isEmpty() ? "." : ", from " + shown.file() + "."), body = @`
  @if(!view.isLatest())<p class="notice warn">This is an earlier revision. <a href="/studies/${shown.study()}">Open the latest</a></p>@endif
  <div class="row outputs">
    @if(viewer.canWrite())
      @if(view.isLatest())<a class="button" id="edit" href="/studies/${shown.study()}/edit">Edit the scores</a>@endif
      <a class="button quiet" id="to-fleet" href="${view.link("/fleet")}">Use for the fleet…</a>
    @endif
    <a class="button quiet" href="${Links.to("/trust", "subject", "study:" + shown.study() + ":" + shown.number())}">Can it be trusted?</a>
    <a class="button quiet" href="${view.link("/download/xlsx")}">XLSX</a>
    <a class="button quiet" href="${view.link("/download/csv")}">CSV</a>
    <a class="button quiet" href="${view.link("/download/html")}">Report</a>
  </div>
  @if(!shown.reading().isEmpty())<p class="muted" id="how-read">How the worksheet was read: ${shown.reading()}.</p>@endif
  <div id="ranking">@template.parts.assessments(assessments = view.graded().assessments(), links = position -> StudyView.why(shown, position), revised = view.graded().revised())</div>
  <p class="muted small">${org.galeward.output.report.RuleBaseSummary.line(view.graded().ruleBase())}</p>
  <section class="card" id="revisions">
    <h2>Revisions</h2>
    @if(view.revisions().size() > 1)
      <form class="row" action="/studies/${shown.study()}/comparison">
        @for(String end : List.of("from", "to"))
          <label>${end.equals("from") ? "Compare" : "with"}
            <select name="${end}">@for(Revision each : view.revisions())<option selected="${each.number() == Math.max(2, shown.number()) - (end.equals("from") ? 1 : 0)}">${each.number()}</option>@endfor</select>
          </label>
        @endfor
        <button class="quiet">Compare</button>
      </form>
    @endif
    <table class="stacked">
      <thead><tr><th>Revision</th><th>Saved (UTC)</th><th>By</th><th>Modes</th><th>Rule base</th><th>Note</th></tr></thead>
      <tbody>
        @for(Revision each : view.revisions())
          <tr>
            <td><a href="${StudyView.link(each, "")}">Revision ${each.number()}</a></td><td data-label="Saved" class="nowrap">${Days.time(each.savedAt())}</td>
            <td data-label="By">${each.savedBy()}</td><td data-label="Modes">${each.modes()}</td><td data-label="Rule base"><code>${each.ruleBase()}</code></td><td class="whole">${each.note()}</td>
          </tr>
        @endfor
      </tbody>
    </table>
  </section>
`)
