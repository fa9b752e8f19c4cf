@import java.util.List
@import org.galeward.fmea.Factor
@import org.galeward.web.ScoringGuide
@import org.galeward.web.Section
@param org.galeward.web.Viewer viewer
@param List<org.galeward.service.store.StudyTable.Revision> view
@template.web.page(viewer = viewer, title = "Assess a worksheet", section = Section.FMEA, tab = "/assess", scripts = List.of("echarts", "reports", "assess", "pages/worksheet", "pages/misplaced"),
  lead = "Grade and rank the failure modes in your own FMEA sheet. It stays in this browser until you save it as a study.", body = @`
  <div id="assess">
    <section class="card drop">
      <div>
        <h2 id="file-name">Drop a worksheet here</h2>
        <p class="muted">Excel, OpenDocument, Word, CSV, Markdown or JSON, with a severity, an occurrence and a detection for each failure mode.</p>
      </div>
      <div class="row">
        <input type="file" id="file" class="unseen"><label for="file" class="button">Choose a file</label>
        <button type="button" id="example" class="quiet">Try the example</button>
      </div>
    </section>
    <form id="reading" class="card" aria-labelledby="reading-title" autocomplete="off" hidden>
      <h2 id="reading-title">How it was read</h2>
      <div id="choices"></div>
      <div class="row options">
        <label>Scale <input id="scale" data-query="scale" list="scales" size="9" placeholder="1-10" title="The best score and then the worst, as in 1-5, 5-1 or low-high"></label>
        <label><input type="checkbox" id="fill-down"> Fill down: a blank means “as above”</label>
        <button type="reset" class="quiet">Undo my corrections</button>
        <button type="button" id="discard" class="quiet">Put it away</button>
      </div>
      <details class="more">
        <summary>More choices: a scale for one score, or a score that the sheet lacks</summary>
        <div class="choices">
          @for(Factor factor : Factor.ALL)
            <label><span>Scale of ${factor.key()}</span> <input id="scale-${factor.key()}" data-query="scale" data-prefix="${factor.key()}=" list="scales"></label>
          @endfor
          @for(Factor factor : Factor.ALL)
            <label><span>Assume ${factor.key()}</span> <input id="assume-${factor.key()}" data-query="assume" data-prefix="${factor.key()}=" type="number" min="1" max="10" step="any"></label>
          @endfor
        </div>
      </details>
      <datalist id="scales">@for(String scale : List.of("1-5", "5-1", "1-7", "10-1", "0-100", "low-high", "high-low"))<option value="${scale}"></option>@endfor</datalist>
    </form>
    <form id="keep" class="card row" aria-label="Save as a study" autocomplete="off" hidden>
      <input type="hidden" name="farm" value="${viewer.farms().target()}">
      <label class="field">Save as
        <select>
          <option value="">A new study</option>
          @for(var study : view)<option value="${study.study()}">Revision ${study.number() + 1} of ${study.name()}</option>@endfor
        </select>
      </label>
      <label class="field">Name <input name="name" maxlength="200" required></label>
      <label class="field">Note <input name="note" maxlength="300"></label>
      <button id="save" disabled="${!viewer.canWrite()}">${viewer.canWrite() ? "Save" : "Saving needs the role writer"}</button>
    </form>
    <div id="result"></div>
  </div>
  <details class="card guide">
    <summary>Scoring guide: what each score from 1 to 10 means</summary>
    <div class="scroll" tabindex="0" role="region" aria-label="Scoring guide">
      <table>
        <thead><tr><th class="number">Score</th><th>Severity: how bad is it?</th><th>Occurrence: how often?</th><th>Detection: is it caught in time?</th></tr></thead>
        <tbody>
        @for(int score = 10; score >= 1; score--)
          <tr><th scope="row" class="number">${score}</th>@for(Factor factor : Factor.ALL)<td>${ScoringGuide.meaning(factor, score)}</td>@endfor</tr>
        @endfor
        </tbody>
      </table>
    </div>
    <p class="muted small">Higher is worse in all three. The steps and rates follow Tables 1 to 3 of Mentes and Abbasli, <cite>Risk Analysis for Offshore Wind Turbines Using Aggregation Operators and VIKOR</cite>, who take them from Liu et al.</p>
  </details>
`)
