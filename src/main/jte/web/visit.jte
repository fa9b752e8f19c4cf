@import java.util.List
@import org.galeward.fmea.Text
@import org.galeward.service.JobWording
@import org.galeward.service.store.JobOutcome
@import org.galeward.web.*
@param Viewer viewer
@param VisitSheet view
@template.web.page(viewer = viewer, title = "Visit to " + JobWording.turbine(view.turbine().name()), section = Section.JOBS, scripts = List.of("pages/print"),
    lead = Text.count(view.jobs().size(), "job") + (viewer.farms().names().size() > 1 ? " in the farm " + view.turbine().farm() : "") + " as of " + Text.date(view.now()) + ".", tools = @`<button id="print" type="button">Print</button>`, body = @`
  <div class="card visit-sheet ${view.jobs().size() > 4 ? "dense" : ""}" id="visit">
    @for(JobView job : view.jobs())
      <section>
        <h2><a href="${job.link()}">${job.headline()}</a> ${job.task()}</h2>
        <p class="reason">${job.job().cause().reason()}</p>
        <p class="muted small">Job ${job.job().id()} · ${job.status()}${job.job().workOrder() == null ? "" : " · Work order " + job.job().workOrder()}</p>
        @if(!view.note(job).isEmpty())<p><b>Note:</b> ${view.note(job)}</p>@endif
        <ul class="boxes">@for(JobOutcome outcome : JobOutcome.CHOICES)<li>${JobView.words(outcome)}</li>@endfor</ul>
        <p class="blank muted small">Findings</p>
      </section>
    @else
      <p class="muted">This turbine has no job.</p>
    @endfor
    @if(!view.checks().isEmpty())
      <section>
        <h2>Check while there</h2>
        <ul class="boxes">@for(ModeView mode : view.checks())<li>${mode.title()}</li>@endfor</ul>
      </section>
    @endif
    @if(!view.jobs().isEmpty())<div class="pair muted small"><p class="blank">Done by</p><p class="blank">Date and time</p></div>@endif
  </div>
`)
