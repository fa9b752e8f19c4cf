@import org.galeward.web.*
@param FleetView fleet
!{var stale = fleet.stale(); var unknown = fleet.unknown();}
<section class="card" id="feeds">
  <h2>Stale feeds and silent signals</h2>
  @if(stale.isEmpty() && unknown.isEmpty())
    <p class="muted">${fleet.rows().stream().anyMatch(line -> line.turbine().dataAt() != null) ? "Every feed is up to date." : "No turbine sends SCADA data. All grades rest on posted scores."}</p>
  @else
    <p class="muted small">Without data a fault can grow unseen, so these grades may be too low.</p>
    <ul class="entries">
      @for(FleetView.Line line : stale)
        <li>
          <div>
            <a href="${ModeView.turbineLink(line.turbine().name())}">${line.turbine().name()}</a>
            <div class="muted small">${line.turbine().dataAt() == null ? "It has never sent data" : "Last data " + ModeView.time(line.turbine().dataAt())}</div>
          </div>
          <span class="grade unsure doubtful">stale</span>
        </li>
      @endfor
      @for(ModeView mode : unknown)
        <li>
          <div>
            <a href="${ModeView.turbineLink(mode.mode().turbine())}">${mode.mode().turbine()}</a> ${mode.title()}
            <div class="muted small">No sound, recent data from ${mode.mode().evidence().condition().signal()}</div>
          </div>
          <span class="grade unsure doubtful">unknown</span>
        </li>
      @endfor
    </ul>
  @endif
</section>
