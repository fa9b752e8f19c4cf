@import java.util.List
@import org.galeward.fmea.*
@import org.galeward.output.format.Html
@import org.galeward.service.store.StudyTable.Revision
@import org.galeward.web.*
@param Viewer viewer
@param StudyView view
!{Revision shown = view.revision(); var replaced = view.replaced();}
@template.web.page(viewer = viewer, title = "Use these scores for the fleet?", section = Section.FMEA, tab = "/studies", scripts = List.of("pages/study"),
    lead = "Revision " + shown.number() + " of “" + shown.name() + "” would give " + Text.count(shown.modes(), "failure mode") + " to the farm “" + shown.farm() + "”. Nothing has changed yet.", body = @`
  <section class="card" id="replaced">
    @if(replaced.isEmpty())
      <p>It would replace none of the farm's scores.</p>
    @else
      <p class="notice warn"><b>It would replace or remove the scores of ${Text.count(replaced.size(), "mode")}${replaced.size() > 500 ? ", of which 500 are listed" : ""}.</b>
        A mode with a turbine replaces that turbine's mode of the same id. Modes without one replace the whole farm-wide list.</p>
      <div class="scroll" tabindex="0" role="region" aria-label="Scores that would go"><table data-rows="15">
        <thead><tr><th>Id</th><th>Failure mode</th><th class="number">S</th><th class="number">O</th><th class="number">D</th></tr></thead>
        <tbody>
          @for(FailureMode mode : replaced.subList(0, Math.min(500, replaced.size())))
            <tr><td>${mode.label()}</td><td>${mode.name()}</td>@for(Factor factor : Factor.ALL)<td class="number">${Html.score(mode.scores().get(factor))}</td>@endfor</tr>
          @endfor
        </tbody>
      </table></div>
    @endif
    <div class="row">
      <button type="button" id="publish" data-scores="${view.link("/scores")}" data-farm="${shown.farm()}" disabled="${!viewer.canWrite()}">${replaced.isEmpty() ? "Use them" : "Replace them"}</button>
      <a class="button quiet" href="${view.link("")}">Cancel</a>
    </div>
  </section>
`)
