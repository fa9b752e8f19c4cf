@import org.galeward.fmea.Factor
@import org.galeward.fmea.Recommendation
@import org.galeward.fmea.Text
@import org.galeward.method.inference.Reasoning
@import org.galeward.output.report.RuleBaseSummary
@import org.galeward.output.report.EvidenceText
@import org.galeward.output.format.Html
@import org.galeward.web.ScoringGuide
@param org.galeward.web.Viewer viewer
@param org.galeward.web.WhyView view
!{var mode = view.mode(); var stored = view.stored(); var why = view.why(); var problems = view.problems();}
@template.web.problems(problems = problems, tone = "bad", heading = "These scores cannot be graded.")
@if(why != null)
  !{Reasoning reasoning = why.reasoning();}
  !{var advice = why.assessment().advice();}
  <dl class="figures verdict">
    <div><dt>Grade</dt> <dd id="grade">@template.parts.grade(name = reasoning.grade().name(), tone = Html.tone(reasoning.grade()))</dd></div>
    <div><dt>Risk</dt> <dd id="risk">${Html.risk(reasoning.risk())}</dd></div>
    <div><dt>Strategy</dt> <dd>${advice.strategy().text()}</dd></div>
    @for(Reasoning.Boundary next : why.boundaries())
      <div>
        <dt>Distance to ${Html.words(next.grade().name())}, at ${Html.risk(next.risk())}</dt>
        <dd>${next.grade().level() > reasoning.grade().level() ? "+" : "−"}${Html.risk(Math.abs(next.risk() - reasoning.risk()))}</dd>
      </div>
    @endfor
  </dl>
  @if(stored != null && !stored.scores().equals(mode.scores()))
    <p class="notice">This is a what-if. The stored scores are severity ${Html.score(stored.scores().severity())}, occurrence ${Html.score(stored.scores().occurrence())} and detection ${Html.score(stored.scores().detection())}.</p>
  @endif
  <div class="columns">
    <section class="card" id="advice">
      <h2>What to do</h2>
      <ul class="reasons">
        <li>Strategy: <strong>${advice.strategy().text()}</strong><br><span class="muted small">Drools rule “${advice.strategy().rule()}”</span></li>
        @for(Recommendation action : advice.actions())
          <li>${action.text()}<br><span class="muted small">Drools rule “${action.rule()}”</span></li>
        @endfor
      </ul>
      @if(stored == null)<p class="muted small">This mode is judged by its scores alone. Turbine data, or other modes on its turbine, can change the advice.</p>@endif
    </section>
    <section class="card" id="reliefs">
      <h2>What would lower the grade</h2>
      <ul class="reasons">
        @for(Reasoning.Relief relief : reasoning.reliefs())
          <li>Lowering ${relief.factor().key()} from ${Html.score(why.score(relief.factor()))} to <strong>${Html.score(relief.score())}</strong> gives a risk of ${Html.risk(relief.risk())}: @template.parts.grade(name = relief.grade().name(), tone = Html.tone(relief.grade()))</li>
        @else
          <li>${reasoning.grade().level() == 1 ? "Nothing: this is the lowest grade." : "No single score can lower it."}</li>
        @endfor
      </ul>
    </section>
  </div>
  @if(stored != null && stored.evidence() != null)
    <section class="card" id="evidence">
      <h2>The evidence behind the stored scores</h2>
      <ul class="reasons">
        @for(String line : EvidenceText.of(stored))<li>${line}</li>@endfor
      </ul>
    </section>
  @endif
  <section class="card" id="surface">
    <h2>The risk surface</h2>
    <div class="matrices surface">
      @for(var surface : why.surfaces())
        <table class="matrix">
          <caption>${surface.up().key()} ↑ and ${surface.across().key()} →, at ${surface.held().key()} ${Html.score(why.score(surface.held()))}</caption>
          @for(int row = 0; row < 10; row++)
            <tr>
              <th scope="row">${10 - row}</th>
              @for(var cell : surface.rows().get(row))<td class="${cell.grade() == null ? "" : Html.tone(cell.grade())}${cell.nearest() ? " moved" : ""}" title="${cell.grade() == null ? "no rule fires" : Html.words(cell.grade().name())}">${cell.brief()}</td>@endfor
            </tr>
          @endfor
          <tr><td></td>@for(int score = 1; score <= 10; score++)<th scope="col">${score}</th>@endfor</tr>
        </table>
      @endfor
    </div>
    <p class="muted small">Each cell is the risk for those whole scores, in the colour of its grade. The ring is nearest to this mode.</p>
  </section>
  <section class="card">
    <h2>1. Each score belongs to some terms</h2>
    <div class="memberships">
      @for(Factor factor : Factor.ALL)
        !{int whole = (int) Math.round(why.score(factor));}
        <div>
          <h3>${factor.key()} ${Html.score(why.score(factor))}</h3>
          @template.parts.chart(kind = "memberships", data = why.inputChart(factor), label = "The terms of " + factor.key(), size = "short")
          <p class="small">${why.memberships(factor)}@if(mode.evidence() == null)<br><span class="muted">Guide for ${whole}: ${ScoringGuide.meaning(factor, whole)}</span>@endif</p>
        </div>
      @endfor
    </div>
  </section>
  <div class="columns">
    <section class="card">
      <h2>2. Rules fire</h2>
      <div class="scroll" tabindex="0" role="region" aria-label="Rules that fired">
        <table id="fired" class="small">
          <thead><tr><th>Rule</th><th>If</th><th>Then</th><th>Strength</th></tr></thead>
          <tbody>
          @for(Reasoning.FiredRule rule : why.strongest())
            <tr>
              <td>${rule.name()}</td>
              <td>${Html.words(rule.condition())}</td>
              <td>@template.parts.grade(name = rule.conclusion(), tone = why.tone(rule.conclusion()))</td>
              <td class="strength"><progress value="${Html.risk(rule.strength())}" aria-hidden="true"></progress> ${Html.risk(rule.strength())}</td>
            </tr>
          @endfor
          </tbody>
        </table>
      </div>
      <p class="muted small">The strongest ${why.strongest().size()} of ${Text.count(reasoning.rules().size(), "rule")} that fired.</p>
    </section>
    <section class="card">
      <h2>3. Together they give the risk</h2>
      @template.parts.chart(kind = "conclusion", data = why.outputChart(), label = "The output of the rules, with the risk at " + Html.risk(reasoning.risk()), size = "tall")
      <p class="small">${why.method()} A risk of ${Html.risk(reasoning.risk())} belongs to ${why.riskMemberships()}.</p>
    </section>
  </div>
  <p class="muted small">${RuleBaseSummary.line(why.ruleBase())}</p>
@endif
