@import java.util.List
@import org.galeward.fmea.Text
@import org.galeward.web.DowntimeView
@param DowntimeView view
@param List<DowntimeView.Bar> bars
@param String tone = ""
!{boolean timed = DowntimeView.hours(bars) > 0; double longest = timed ? view.mostHours() : Math.max(1, bars.get(0).total().stoppages());}
@if(!timed)<p class="caption">The log gives these no durations, so the bars count stoppages.</p>@endif
<ol class="bars ${tone}">
  @for(DowntimeView.Bar bar : bars.subList(0, Math.min(bars.size(), DowntimeView.MAX_BARS)))
    !{var total = bar.total();}
    <li>
      <span class="name">${bar.title()} @template.web.fleet.farm(farm = total.farm())</span>
      <b>${timed ? Text.fixed(total.hours(), 1) + " h" : ""}</b>
      <progress value="${Text.fixed((timed ? total.hours() : total.stoppages()) / longest, 3)}" aria-hidden="true"></progress>
      <span class="muted small">${Text.count(total.stoppages(), "stoppage")} on ${Text.count(total.turbines(), "turbine")}</span>
    </li>
  @endfor
</ol>
@if(bars.size() > DowntimeView.MAX_BARS)<p class="muted small">And ${bars.size() - DowntimeView.MAX_BARS} smaller ones.</p>@endif
