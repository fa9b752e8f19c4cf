@import org.galeward.web.RuleBaseProposal
@param RuleBaseProposal view
!{var strategies = view.impact().strategies();}
@template.web.rules.regraded(id = "downgrades", title = "Grades that would fall", modes = view.regraded(true))
@if(!strategies.isEmpty())
  <section class="card wide" id="strategies">
    <h2>Strategies that would change: ${strategies.size()}${strategies.size() > RuleBaseProposal.MAX_LISTED ? ", of which the first are listed" : ""}</h2>
    <div class="scroll" tabindex="0" role="region" aria-label="Strategies that would change"><table data-rows="15">
      <thead><tr><th>Mode</th><th>Failure</th><th>Now</th><th>Then</th></tr></thead>
      <tbody>
      @for(var change : strategies.subList(0, Math.min(RuleBaseProposal.MAX_LISTED, strategies.size())))
        <tr><td>${change.mode().label()}</td><td>${change.mode().name()}</td><td>${change.before()}</td><td>${change.after()}</td></tr>
      @endfor
      </tbody>
    </table></div>
  </section>
@endif
@template.web.rules.regraded(id = "changes", title = "Other grades that would change", modes = view.regraded(false))
