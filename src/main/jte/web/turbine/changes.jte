@import java.util.List
@import org.galeward.web.*
@param List<ChangeView> changes
<details class="card guide" id="history">
  <summary>The latest recorded changes</summary>
  <table class="stacked" data-rows="10">
    <thead><tr><th>Time (UTC)</th><th>Failure mode</th><th class="number">Risk</th><th>Grade</th><th>Cause</th></tr></thead>
    <tbody>
    @for(ChangeView c : changes)
      <tr>
        <td class="nowrap" data-sort="${c.time().toEpochMilli()}">${Days.time(c.time())}</td>
        <td class="whole">${c.mode().title()} @if(c.mode().inAlert() || c.mode().unknown())<span class="tag">${c.mode().condition()}</span>@endif</td>
        <td class="number" data-label="Risk">${c.mode().risk()}</td>
        <td data-sort="${c.mode().risk()}">@template.web.lists.move(c = c)</td>
        <td>${c.cause()}</td>
      </tr>
    @endfor
    </tbody>
  </table>
</details>
