@import org.galeward.service.JobTally
@import org.galeward.service.store.JobOutcome
@import org.galeward.web.*
@param Viewer viewer
@param OutcomesView view
@template.web.page(viewer = viewer, title = "Outcomes", section = Section.JOBS, tab = "/outcomes",
    lead = "Were the jobs worth the trip? A job found a fault if it ended in a repair or a replacement.", body = @`
  @if(view.tallies().isEmpty())
    <p class="card muted">No job has been closed yet.</p>
  @else
    <dl class="figures" id="found">
      <div><dt>Found a fault</dt><dd>${view.foundFault()} of ${view.closed()}</dd></div>
      @for(JobOutcome outcome : JobOutcome.values())
        @if(!outcome.foundFault())<div><dt>${JobView.words(outcome)}</dt><dd>${view.count(outcome)}</dd></div>@endif
      @endfor
    </dl>
    <div class="card">
      <table class="stacked" id="outcomes">
        <thead><tr><th>Failure mode</th><th>Job</th><th class="number">Found a fault</th>@for(JobOutcome outcome : JobOutcome.values())<th class="number wraps">${JobView.words(outcome)}</th>@endfor</tr></thead>
        <tbody>
        @for(JobTally tally : view.tallies())
          <tr>
            <th scope="row">${view.subject(tally)} @template.web.fleet.farm(farm = tally.farm())</th>
            <td class="whole">${JobView.words(tally.kind())}</td>
            <td class="number" data-label="Found a fault"><b>${tally.foundFault()} of ${tally.closed()}</b></td>
            @for(JobOutcome outcome : JobOutcome.values())<td class="number" data-label="${JobView.words(outcome)}">@if(tally.count(outcome) > 0)${tally.count(outcome)}@endif</td>@endfor
          </tr>
        @endfor
        </tbody>
      </table>
      <p><a href="/jobs?state=closed">See the closed jobs</a></p>
    </div>
  @endif
`)
