@import org.galeward.web.*
@param java.util.List<ChangeView> changes
<section class="card" id="lately">
  <h2>Changed lately</h2>
  @if(changes.isEmpty())<p class="muted">No grade has changed yet.</p>@endif
  <ul class="entries">
    @for(ChangeView c : changes)
      <li>
        <div>
          <a href="${ModeView.turbineLink(c.change().turbine())}">${c.change().turbine().isEmpty() ? "Farm" : c.change().turbine()}</a> ${c.mode().title()}
          <div class="muted small">${ModeView.time(c.time())} · ${c.cause()}</div>
        </div>
        <span>@template.web.fleet.move(c = c)</span>
      </li>
    @endfor
  </ul>
</section>
