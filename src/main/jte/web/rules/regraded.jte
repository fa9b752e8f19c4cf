@import java.util.List
@import org.galeward.assess.RuleBaseImpact
@import org.galeward.output.format.Html
@import org.galeward.web.RuleBaseProposal
@param String id
@param String title
@param List<RuleBaseImpact.Regraded> modes
@if(!modes.isEmpty())
  <section class="card wide" id="${id}">
    <h2>${title}: ${modes.size()}${modes.size() > RuleBaseProposal.MAX_LISTED ? ", of which the most severe are listed" : ""}</h2>
    <div class="scroll" tabindex="0" role="region" aria-label="${title}"><table data-rows="15">
      <thead><tr><th>Mode</th><th>Failure</th><th class="number">Severity</th><th>Now</th><th class="number">Risk now</th><th>Then</th><th class="number">Risk then</th></tr></thead>
      <tbody>
      @for(var both : modes.subList(0, Math.min(RuleBaseProposal.MAX_LISTED, modes.size())))
        <tr>
          <td>${both.before().mode().label()}</td><td>${both.before().mode().name()}</td><td class="number">${Html.score(both.before().mode().scores().severity())}</td>
          @for(var graded : List.of(both.before(), both.after()))
            <td>@template.parts.grade(name = graded.grade().name(), tone = Html.tone(graded.grade()))</td><td class="number">${Html.risk(graded.risk())}</td>
          @endfor
        </tr>
      @endfor
      </tbody>
    </table></div>
  </section>
@endif
