@import org.galeward.web.JobView
@param JobView job
<div class="job-line">
  <a href="${job.link()}">${job.headline()}</a>
  <b>${job.task()}</b> @template.web.fleet.farm(farm = job.job().farm())
  @if(!job.asOf().isPast())<span class="muted small">${job.status()}${job.job().goneSince() == null ? "" : " · Its cause has gone"}</span>@endif
</div>
