@import java.util.List
@import org.galeward.fmea.Factor
@import org.galeward.web.ScoringGuide
@import org.galeward.web.Section
@param org.galeward.web.Viewer viewer
@template.web.page(viewer = viewer, title = "Assess a worksheet", section = Section.FMEA, tab = "/assess", scripts = List.of("echarts", "reports", "assess", "pages/misplaced"),
  lead = "Grade and rank the failure modes in your own FMEA sheet. Nothing is stored unless you save it to the fleet.", body = @`
  <div id="assess">
    <section class="card drop">
      <div>
        <h2 id="file-name">Drop a worksheet here</h2>
        <p class="muted">XLSX, CSV or JSON, with a severity, an occurrence and a detection for each failure mode.</p>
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
        <label>Scale <input id="scale" size="7" placeholder="1-10" pattern=" *[0-9.]+ *(-|to) *[0-9.]+ *" title="The best score and then the worst, as in 1-5"></label>
        <label><input type="checkbox" id="fill-down"> Fill down: a blank means “as above”</label>
        <button type="reset" class="quiet">Undo my corrections</button>
      </div>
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
