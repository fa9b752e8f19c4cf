@import org.galeward.web.*
@param SignalsView signals
!{String from = signals.from() == null ? "" : signals.from().toString(); String to = signals.to() == null ? "" : signals.to().toString();}
<div data-signals="${signals.source()}" data-signal="${signals.signal()}">
  <form class="row spread ranges" autocomplete="off" aria-label="Time range">
    <div class="segments">
      @for(int days : SignalsView.RANGES)
        <button type="button" data-from="${signals.end().minusDays(days).toString()}">${days == 365 ? "1 year" : days + " days"}</button>
      @endfor
      <button type="button">All</button>
    </div>
    <div class="row">
      <label>From <input name="from" type="date" value="${from}"></label>
      <label>To <input name="to" type="date" value="${to}"></label>
    </div>
  </form>
  <div class="segments" data-choices role="group" aria-label="Signal" hidden></div>
  <div class="plot" aria-busy="true"></div>
  <ul class="facts" aria-live="polite"></ul>
</div>
