@import java.util.List
@import org.galeward.fmea.*
@import org.galeward.output.format.Html
@import org.galeward.service.store.StudyTable.Revision
@import org.galeward.web.*
@param Viewer viewer
@param java.util.Map.Entry<Revision, List<FailureMode>> view
!{Revision base = view.getKey();}
@template.web.page(viewer = viewer, title = "Edit " + base.name(), section = Section.FMEA, tab = "/studies", scripts = List.of("pages/study"),
    lead = "Your changes become revision " + (base.number() + 1) + ", graded by the active rule base. Revision " + base.number() + " stays as it is.", body = @`
  <form class="card" id="scores" data-study="${base.study()}" data-base="${base.number()}" autocomplete="off" aria-label="Scores">
    <p class="muted">Here each score runs from 1 to 10, and higher is worse, whatever scale the worksheet had.</p>
    <div class="scroll" tabindex="0" role="region" aria-label="Failure modes"><table data-rows="100">
      <thead><tr><th>Id</th><th>Assembly</th><th>Failure mode</th><th>Severity</th><th>Occurrence</th><th>Detection</th></tr></thead>
      <tbody>
        @for(int i = 0; i < view.getValue().size(); i++)
          !{FailureMode mode = view.getValue().get(i);}
          <tr data-position="${i}">
            <td>${mode.label()}</td><td>${mode.assembly()}</td><td>${mode.name()}</td>
            @for(Factor factor : Factor.ALL)
              !{String score = Html.score(mode.scores().get(factor));}
              <td data-sort="${score}"><input name="${factor.key()}" type="number" min="1" max="10" step="any" value="${score}" aria-label="${factor.key()} of ${mode.label()}" required></td>
            @endfor
          </tr>
        @endfor
      </tbody>
    </table></div>
    <p><label class="field">Why they change <input id="note" maxlength="1000"></label></p>
    <div class="row"><button id="save" disabled="${!viewer.canWrite()}">Save as revision ${base.number() + 1}</button> <a class="button quiet" href="/studies/${base.study()}">Cancel</a></div>
  </form>
`)
