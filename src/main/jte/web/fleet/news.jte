@import java.util.List
@import org.galeward.web.*
@param List<ChangeView> changes
<section class="card" id="lately">
  <h2>Changed lately</h2>
  @if(changes.isEmpty())<p class="muted">No alert has begun, and no grade has changed.</p>@endif
  <ul class="entries">
    @for(ChangeView c : changes)
      <li>
        <a href="${Links.turbine(c.change().turbineId())}">${c.change().turbine().isEmpty() ? "Farm" : c.change().turbine()}</a> ${c.mode().title()} @template.web.fleet.farm(farm = c.mode().farm())
        <div class="row spread muted small">
          <span>${Days.day(c.began())} · ${c.cause()}</span>
          <span>@if(c.change().alerted())<span class="grade high">new alert</span>@else@template.web.lists.move(c = c)@endif</span>
        </div>
      </li>
    @endfor
  </ul>
</section>
