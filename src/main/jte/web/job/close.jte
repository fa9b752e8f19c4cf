@import org.galeward.service.store.JobOutcome
@import org.galeward.service.store.JobState
@import org.galeward.web.*
@param JobPage page
!{var job = page.job().job(); var others = page.renewable();}
<form class="card fields" id="close" data-action="/v1/jobs/${job.id()}/close" autocomplete="off" aria-labelledby="close-title">
  <h2 id="close-title">Close it</h2>
  <fieldset class="outcomes">
    <legend>What came of it?</legend>
    @for(JobOutcome outcome : JobOutcome.CHOICES)
      <label><input type="radio" name="outcome" value="${outcome.toString()}" class="${outcome.foundFault() ? "renews" : null}" required> ${JobView.words(outcome)}</label>
    @endfor
  </fieldset>
  <div class="renewal fields">
    <p class="muted small">${job.mode().isEmpty() ? "This job has no failure mode of its own to renew." : "This ends the alert and the recent stoppages. A replaced part also learns its normal afresh."}</p>
    <label class="field">Done at (UTC), if not just now <input name="at" type="datetime-local"></label>
    @if(!others.isEmpty())
      <details>
        <summary>The work renewed other parts too</summary>
        @for(ModeView mode : others)<label class="tick"><input type="checkbox" name="modes" value="${mode.mode().id()}"> ${mode.title()}</label>@endfor
      </details>
    @endif
  </div>
  <label class="field">What the crew found <textarea name="note" rows="2" maxlength="4000"></textarea></label>
  <button class="${job.state() == JobState.OPEN ? "quiet" : null}">Close the job</button>
</form>
