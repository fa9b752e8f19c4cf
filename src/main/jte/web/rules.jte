@import java.util.List
@import org.galeward.fmea.Factor
@import org.galeward.output.format.Html
@import org.galeward.web.JudgementPair
@import org.galeward.web.Section
@param org.galeward.web.Viewer viewer
@param org.galeward.web.RulesView view
!{var model = view.model();}
@template.web.page(viewer = viewer, title = "Rule base", section = Section.FMEA, tab = "/rules", scripts = List.of("rules"),
  lead = "Three judgements give the weights, and the weights give the 125 rules. Nothing changes for the fleet until a version is activated.", body = @`
  <div class="judging">
    <form id="judgements" class="card">
      <h2>What matters most?</h2>
      @for(JudgementPair pair : JudgementPair.ALL)
        <p class="sentence">
          <span><b>${pair.first().key()}</b> is</span>
          <select id="${pair.key()}" name="${pair.key()}" aria-label="${pair.first().key()} compared with ${pair.second().key()}">
            @for(int step = JudgementPair.MAX; step >= -JudgementPair.MAX; step--)
              <option value="${step}" selected="${step == pair.step(model)}">${JudgementPair.phrase(step)}</option>
            @endfor
          </select>
          <b>${pair.second().key()}</b>
        </p>
      @endfor
      <h3><label for="inference">Inference</label></h3>
      <select id="inference" name="inference">
        <option value="classic" selected="${model.inference().key().equals("classic")}">Classic, as published</option>
        <option value="monotone" selected="${model.inference().key().equals("monotone")}">Monotone: a worse score never lowers the risk</option>
      </select>
      <details id="typed">
        <summary>Type the weights instead</summary>
        <div class="row">
          @for(Factor factor : Factor.ALL)
            <label class="field">${factor.key()} <input name="${factor.key()}" type="number" min="0" step="any" value="${Html.risk(model.weights().get(factor))}" required></label>
          @endfor
        </div>
        <p class="muted small">Any scale will do, as they are scaled to add up to 1.</p>
      </details>
      <p><input type="file" id="file" class="unseen"><label for="file" class="button quiet">Preview a model, FCL or .fis file</label></p>
      <p class="muted small">The words start at those nearest to the active version. Its shares, pins and terms are kept.</p>
    </form>
    <div id="proposal">@template.web.proposal(viewer = viewer, view = view.active())</div>
  </div>
  <section class="card">
    <h2>Versions</h2>
    <div class="scroll"><table id="versions" data-rows="20">
      <thead><tr><th>Id</th><th class="number">S</th><th class="number">O</th><th class="number">D</th><th>Inference</th><th>Saved (UTC)</th><th>By</th><th>State</th><td></td></tr></thead>
      <tbody>
      @for(var version : view.versions())
        !{var rules = version.ruleBase().rules(); var id = version.ruleBase().id(); var format = org.galeward.method.fcl.Fcl.isFis(version.ruleBase().fcl()) ? "fis" : "fcl";}
        <tr>
          <td><code>${id}</code></td>
          @for(Factor factor : Factor.ALL)<td class="number">${rules == null ? "" : Html.risk(rules.weights().get(factor))}</td>@endfor
          <td>${rules == null ? "your own" : rules.model().inference().key()}</td>
          <td>${version.createdAt().toString().substring(0, 16).replace('T', ' ')}</td>
          <td>${version.createdBy()}</td>
          <td>@if(version.active())<b>Active</b>@elseif(version.activations().isEmpty())Never active@else Was active@endif</td>
          <td><div class="row">
            <button class="quiet" data-preview="${id}">Preview</button>
            <a class="button quiet" href="/v1/rule-bases/${id}/fcl" download="galeward-${id}.${format}">${format.equals("fis") ? ".fis" : "FCL"}</a>
            @if(viewer.canActivate() && !version.active())
              <button class="quiet" data-activate="${id}">${version.activations().isEmpty() ? "Activate…" : "Roll back to this…"}</button>
            @endif
          </div></td>
        </tr>
      @endfor
      </tbody>
    </table></div>
  </section>
`)
