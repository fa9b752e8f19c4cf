@import org.galeward.service.store.AuditTable
@import org.galeward.web.Days
@import org.galeward.web.Links
@import org.galeward.web.Section
@param org.galeward.web.Viewer viewer
@param org.galeward.service.Paging.Slice<AuditTable.Entry> view
@template.web.page(viewer = viewer, title = "Audit", section = Section.FARMS, tab = "/audit", lead = "Who corrected or changed what, newest first.", body = @`
  <div class="card" id="audit">
    @if(view.items().isEmpty())
      <p class="muted">Nothing has been corrected or changed.</p>
    @else
      <table class="stacked">
        <thead><tr><th>Time (UTC)</th><th>By</th><th>Farm</th><th>Turbine</th><th>What was done</th></tr></thead>
        <tbody>
          @for(AuditTable.Entry entry : view.items())
            <tr>
              <td class="nowrap">${Days.time(entry.doneAt())}</td>
              <td data-label="By">${entry.name() == null ? entry.doneBy() : entry.name() + " (" + entry.doneBy() + ")"}</td>
              <td data-label="Farm">${entry.farm() == null ? "Every farm" : entry.farm()}</td>
              <td data-label="Turbine">${entry.turbine()}</td>
              <td class="whole">${entry.detail()}@if(entry.reason() != null)<br><b>Reason:</b> ${entry.reason()}@endif</td>
            </tr>
          @endfor
        </tbody>
      </table>
    @endif
    @if(view.next() != null)<p><a class="button quiet" id="next" href="${Links.to("/audit", "farm", viewer.farms().chosen(), "cursor", view.next())}">Older entries</a></p>@endif
  </div>
`)
