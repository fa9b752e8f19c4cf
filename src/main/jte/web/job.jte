@import java.util.List
@import org.galeward.fmea.Text
@import org.galeward.service.JobWording
@import org.galeward.service.store.JobStep
@import org.galeward.web.*
@param Viewer viewer
@param JobPage view
!{var shown = view.job(); var job = shown.job(); var mode = view.mode();}
@template.web.page(viewer = viewer, title = JobWording.subject(job), section = Section.JOBS,
    scripts = view.signals() == null ? List.of("pages/job") : List.of("echarts", "pages/signals", "pages/job"), tools = @`
  <div class="row">
    <a class="button quiet" href="${Links.turbine(job.turbineId())}">See the turbine</a>
    @if(!job.isClosed())<a class="button quiet" id="sheet" href="${Links.about("/visit", "turbine", job.turbineId())}">Visit sheet</a>@endif
  </div>`, body = @`
  <div class="sided narrow">
    <div>
      <section class="card" id="summary">
        <div class="row spread">
          <h2 class="verdict-line">${job.isClosed() ? "Closed on " + JobWording.day(job.closed(), shown.now()) + "." : shown.task()}</h2>
          @if(!job.isClosed() && job.due() != null)<span class="${job.makesVisit() ? "grade" : "tag"} ${shown.tone()}">${shown.timeLeft()}</span>@endif
        </div>
        <p class="reason">${job.cause().reason()}</p>
        @if(!job.isClosed() && job.goneSince() != null)
          <p class="notice">The data has not shown this cause since ${Text.date(job.goneSince())}.</p>
        @endif
        <dl class="pairs small">
          <div><dt>Job</dt><dd>${job.id()}</dd></div>
          @if(viewer.farms().names().size() > 1)<div><dt>Farm</dt><dd>${job.farm()}</dd></div>@endif
          <div><dt>State</dt><dd id="state">${shown.status()}</dd></div>
          @if(job.workOrder() != null)<div><dt>Work order</dt><dd>${job.workOrder()}</dd></div>@endif
          @if(mode != null)
            <div><dt>Failure mode</dt><dd>${mode.title()}</dd></div>
            <div><dt>Grade</dt><dd>${org.galeward.output.format.Html.words(mode.assessment().grade())} · <a href="${mode.link()}">why</a></dd></div>
          @endif
        </dl>
      </section>
      @if(view.signals() != null)
        <section class="card" id="signals">
          <h2>Measured against expected</h2>
          @template.web.lists.signals(signals = view.signals())
        </section>
      @endif
      @if(!view.stoppages().isEmpty())
        <section class="card" id="stoppages">
          <div class="row spread"><h2>Its latest stoppages</h2> <a class="small" href="${Links.about("/stoppages", "turbine", job.turbineId())}">All of the turbine's</a></div>
          @template.web.lists.stoppages(stoppages = view.stoppages(), modes = false)
        </section>
      @endif
      <section class="card" id="history">
        <h2>History</h2>
        <ol class="steps">
          @for(JobStep step : view.history())
            <li>
              <b>${JobPage.words(step)}</b>
              <div class="muted small">${Days.time(step.takenAt())} UTC · ${step.takenBy()}</div>
              @if(step.note() != null && !step.note().isEmpty())<p class="line">${step.note()}</p>@endif
            </li>
          @endfor
        </ol>
      </section>
    </div>
    <div>
      @if(!viewer.canWrite())
        <p class="card muted">Handing out and closing a job need the role writer.</p>
      @elseif(job.isClosed())
        <form class="card fields" id="reopen" data-action="/v1/jobs/${job.id()}/reopen" autocomplete="off" aria-labelledby="reopen-title">
          <h2 id="reopen-title">Closed too soon?</h2>
          @if(job.repair() != null)<p class="muted small">Reopening withdraws the repair of ${Text.date(job.repair().at())}.</p>@endif
          <label class="field">Add a note <textarea name="note" rows="2" maxlength="4000"></textarea></label>
          <button class="quiet">Reopen the job</button>
        </form>
      @else
        @template.web.job.plan(job = job)
        @template.web.job.close(page = view)
      @endif
    </div>
  </div>
`)
