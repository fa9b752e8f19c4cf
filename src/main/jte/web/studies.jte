@import java.util.List
@import org.galeward.fmea.*
@import org.galeward.output.format.Html
@import org.galeward.service.store.StudyTable.Revision
@import org.galeward.web.*
@param Viewer viewer
@param org.galeward.service.Paging.Slice<Revision> view
@template.web.page(viewer = viewer, title = "Studies", section = Section.FMEA, tab = "/studies", lead = "Each study keeps every revision of its scores. None changes the fleet until you say so.",
    tools = @`<a class="button" href="/assess">Assess a worksheet</a>`, body = @`
  <div class="card" id="studies">
    @if(view.items().isEmpty())
      <p class="muted">There is no study yet. Assess a worksheet, and save it under a name.</p>
    @else
      <table class="stacked">
        <thead><tr><th>Study</th><th>Farm</th><th>Revision</th><th>Modes</th><th>Saved (UTC)</th><th>By</th></tr></thead>
        <tbody>
          @for(Revision study : view.items())
            <tr>
              <td><a class="name" href="/studies/${study.study()}">${study.name()}</a></td><td data-label="Farm">${study.farm()}</td>
              <td data-label="Revision">${study.number()}</td><td data-label="Modes">${study.modes()}</td>
              <td data-label="Saved" class="nowrap">${Days.time(study.savedAt())}</td><td data-label="By">${study.savedBy()}</td>
            </tr>
          @endfor
        </tbody>
      </table>
    @endif
    @if(view.next() != null)<p><a class="button quiet" href="${Links.to("/studies", "cursor", view.next())}">Older studies</a></p>@endif
  </div>
`)
