@import java.util.List
@import org.galeward.service.Jobs
@import org.galeward.web.*
@param Viewer viewer
@param JobList view
@template.web.page(viewer = viewer, title = "Jobs", section = Section.JOBS, tab = "/jobs", scripts = List.of("pages/refresh"), tools = @`
  <div class="row">
    <a class="button quiet" href="${view.export("xlsx")}" download="jobs.xlsx">Download XLSX</a>
    <a class="button quiet" href="${view.export("csv")}" download="jobs.csv">Download CSV</a>
  </div>`, body = @`
  <form class="row filters" action="/jobs">
    <label class="field">State
      <select name="state">
        @for(Jobs.Selection selection : Jobs.Selection.values())
          <option value="${JobList.key(selection)}" selected="${selection == view.filter().selection()}">${JobList.label(selection)}</option>
        @endfor
      </select>
    </label>
    @template.web.lists.turbineChoice(farm = view.farm(), turbines = view.turbines(), chosen = view.filter().turbine())
    <button class="quiet">Show</button>
  </form>
  @template.web.fleet.offline()
  <div class="card" id="live">
    @if(view.jobs().isEmpty())
      <p class="muted">There are no such jobs.</p>
    @else
      <table class="stacked" id="jobs">
        <thead><tr><th>Due</th><th>Job</th><th>State</th><th>Work order</th><th>Opened</th></tr></thead>
        <tbody>
        @for(JobView job : view.jobs())
          <tr>
            <td>@if(job.job().isClosed())<span class="tag">Closed</span>@else<span class="${job.job().makesVisit() ? "grade" : "tag"} ${job.tone()}">${job.timeLeft()}</span>@endif</td>
            <td class="whole job-line"><a href="${job.link()}">${job.headline()}</a>@if(!job.job().isClosed()) <b>${job.task()}</b>@endif @template.web.fleet.farm(farm = job.job().farm())</td>
            <td>${job.status()}</td>
            <td data-label="Work order">${job.job().workOrder()}</td>
            <td data-label="Opened" class="nowrap">${Days.day(job.job().opened())}</td>
          </tr>
        @endfor
        </tbody>
      </table>
    @endif
    @if(view.next() != null)<p><a class="button quiet" id="next" href="${view.nextLink()}">Next jobs</a></p>@endif
  </div>
`)
