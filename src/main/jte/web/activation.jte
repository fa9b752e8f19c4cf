@import java.util.List
@import org.galeward.fmea.Text
@import org.galeward.output.report.RuleBaseSummary
@import org.galeward.web.*
@param Viewer viewer
@param RuleBaseProposal view
!{var impact = view.impact();}
@template.web.page(viewer = viewer, title = "Activate this rule base?", section = Section.FMEA, tab = "/rules", scripts = List.of("pages/activation"),
    lead = "It would regrade every farm. Nothing has changed yet.", body = @`
  <section class="card">
    <p id="summary"><b>${impact.modes().size()} of ${Text.count(impact.modesTried(), "current grade")}</b> would change, and <b>${view.regraded(true).size()}</b> of those would fall.
      <b>${Text.count(impact.strategies().size(), "mode")}</b> would get another strategy.</p>
    @for(var warning : view.warnings())<p class="notice warn">${warning.toString()}</p>@endfor
    <dl class="terms small"><dt>Now</dt><dd>${RuleBaseSummary.line(impact.before())}</dd><dt>Then</dt><dd>${RuleBaseSummary.line(impact.after())}</dd></dl>
  </section>
  @template.web.rules.changes(view = view)
  @if(view.isActive())
    <p class="notice">This rule base is already active.</p>
  @elseif(viewer.canActivate())
    <form class="card fields" id="activation" data-version="${impact.after().id()}" aria-label="Activation">
      <label class="field">Your name <input name="name" maxlength="200" pattern=".*\S.*" autocomplete="name" required></label>
      <label class="field">Reason for the change <textarea name="reason" rows="3" maxlength="4000" required></textarea></label>
      <div class="row"><button>Activate</button> <a class="button quiet" href="/rules">Cancel</a> <span class="muted small">Both go into the audit list.</span></div>
    </form>
  @else
    <p class="card muted">Activating needs the role admin.</p>
  @endif
`)
