@import org.galeward.service.store.JobState
@import org.galeward.service.store.StoredJob
@import org.galeward.web.*
@param StoredJob job
!{boolean taken = job.state() == JobState.ACKNOWLEDGED;}
<form class="card fields" id="plan" data-action="/v1/jobs/${job.id()}/acknowledge" autocomplete="off" aria-labelledby="plan-title">
  <h2 id="plan-title">${taken ? "The plan" : "Hand it out"}</h2>
  <label class="field">Assigned to <input name="assignee" maxlength="200" value="${job.assignee()}"></label>
  <div class="pair">
    <label class="field">Planned for <input name="plannedFor" type="date" value="${job.plannedFor() == null ? null : job.plannedFor().substring(0, 10)}"></label>
    <label class="field">Work order <input name="workOrder" maxlength="200" value="${job.workOrder()}"></label>
  </div>
  <label class="field">Add a note <textarea name="note" rows="2" maxlength="4000"></textarea></label>
  <button class="${taken ? "quiet" : null}">${taken ? "Save the plan" : "Acknowledge"}</button>
</form>
