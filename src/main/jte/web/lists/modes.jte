@import org.galeward.output.format.Html
@import org.galeward.web.*
@param java.util.List<ModeView> modes
@param boolean evidence
@param boolean links = true
!{var shown = modes.subList(0, Math.min(modes.size(), 1000));}
@if(shown.size() < modes.size())<p class="muted small">The riskiest ${shown.size()} of ${modes.size()}.</p>@endif
<div class="scroll">
  <table class="modes stacked" data-rows="25">
    <thead><tr><th>Failure mode</th><th class="number">Severity</th><th class="number">Occurrence</th><th class="number">Detection</th><th class="number">Risk</th><th>Grade</th><th>Strategy and actions</th></tr></thead>
    <tbody>
    @for(ModeView mode : shown)
      <tr>
        <td class="whole">
          @if(!evidence && !mode.title().equals(mode.mode().id()))<span class="muted">${mode.mode().id()}</span>@endif
          @if(links)<a href="${mode.link()}">${mode.title()}</a>@else${mode.title()}@endif
          @if(!mode.condition().isEmpty())<span class="tag ${mode.inAlert() ? "high" : ""}">${mode.condition()}</span>@endif
          @if(evidence)
            <details class="small muted" open="${mode.inAlert()}"><summary>Evidence</summary>@for(String line : mode.evidence())<div>${line}</div>@endfor</details>
          @endif
        </td>
        <td class="number" data-label="Severity">${Html.score(mode.mode().scores().severity())}</td>
        <td class="number" data-label="Occurrence">${Html.score(mode.mode().scores().occurrence())}</td>
        <td class="number" data-label="Detection">${Html.score(mode.mode().scores().detection())}</td>
        <td class="number" data-label="Risk">${mode.risk()}</td>
        <td data-sort="${mode.risk()}">@template.parts.grade(name = mode.assessment().grade(), tone = mode.tone())</td>
        <td class="whole">${mode.assessment().strategy()}@for(String action : mode.assessment().actions())<div class="muted small">${action}</div>@endfor</td>
      </tr>
    @endfor
    </tbody>
  </table>
</div>
