@import org.galeward.assess.AssessedSheet
@import org.galeward.fmea.Text
@import org.galeward.input.worksheet.ColumnChoices
@import org.galeward.input.worksheet.header.ColumnRole
@import org.galeward.input.table.Table
@param org.galeward.web.Viewer viewer
@param org.galeward.web.SheetResult view
!{ColumnChoices choices = view.choices();}
!{var names = choices.names();}
<%-- assess.js moves the choices into the form, whose other controls keep what the user typed. --%>
<div data-choices>
  <div class="choices">
    @if(!choices.sheets().isEmpty())
      <label><span>sheet</span>
        <select id="sheet">
          @for(String sheet : choices.sheets())<option value="${sheet}" selected="${sheet.equals(choices.sheet())}">${sheet}</option>@endfor
          @if(choices.sheets().size() > 1 && !choices.sheets().contains("all"))<option value="all" selected="${choices.sheet().equals("all")}">All sheets</option>@endif
        </select>
      </label>
    @endif
    @for(ColumnRole role : names.isEmpty() ? new ColumnRole[0] : ColumnRole.values())
      !{int read = choices.columns().getOrDefault(role, -1);}
      !{boolean needed = role.compareTo(ColumnRole.ID) < 0;}
      <label><span>${role == ColumnRole.RPN ? "RPN" : role.toString().replace('_', ' ')}</span>
        <select id="column-${role.toString()}" data-role="${role.toString()}" aria-invalid="${needed && read < 0 ? "true" : null}">
          <option value="" disabled="${needed}" selected="${read < 0}">${needed ? "Choose…" : "None"}</option>
          @for(int column = 0; column < names.size(); column++)
            <option value="${names.get(column)}" selected="${column == read}">Column ${Table.letter(column)}${choices.headings().get(column).isEmpty() ? "" : " (" + choices.headings().get(column) + ")"}</option>
          @endfor
        </select>
      </label>
    @endfor
  </div>
  @if(!view.experts().isEmpty())
    <div class="choices" id="experts">
      @for(var expert : view.experts().entrySet())
        <label><span>Weight of ${expert.getKey()}</span> <input data-query="experts" data-prefix="${expert.getKey()}=" type="number" min="0.001" step="any" value="${Text.number(expert.getValue())}" required></label>
      @endfor
    </div>
  @endif
  @for(String note : view.notes())<p class="muted small">${note}</p>@endfor
</div>
@template.web.problems(problems = view.refusal(), tone = "bad", heading = "Nothing was graded.")
@template.web.problems(problems = view.warnings(), tone = "warn", heading = "Worth a look")
@if(view.badCount() > 0)
  !{var shown = view.shownColumns();}
  <section class="card" id="bad-rows">
    <div class="notice bad" role="status">
      <p><strong>${Text.count(view.badCount(), "row")} could not be graded.</strong> The risks below leave ${view.badCount() == 1 ? "it" : "them"} out.
        @if(view.badCount() > view.badRows().size())The first ${view.badRows().size()} are listed, and the XLSX and CSV mark them all.@endif</p>
      <p>${String.join(" ", view.fixes())}</p>
    </div>
    <div class="scroll">
      <table data-rows="10" aria-label="Rows that were not graded">
        <thead><tr><th class="number">Row</th>@for(int column : shown)<th>${choices.headings().get(column)}</th>@endfor<th>Cause</th></tr></thead>
        <tbody>
        @for(AssessedSheet.Line line : view.badRows())
          <tr><td class="number">${line.row().item() > 0 ? line.row().item() : line.row().line()}</td>@for(int column : shown)<td>${line.row().text(column)}</td>@endfor<td class="cause">${line.problem()}</td></tr>
        @endfor
        </tbody>
      </table>
    </div>
  </section>
@endif
@if(!view.assessments().isEmpty())
  <div class="row outputs">
    <button type="button" class="quiet" data-download="xlsx">Download XLSX</button>
    <button type="button" class="quiet" data-download="csv">Download CSV</button>
    <button type="button" class="quiet" data-download="html">Download the report</button>
    </div>
  @if(view.shownModes().size() < view.assessments().size())
    <p class="notice warn">The counts, chart and table below cover the riskiest ${view.shownModes().size()} of ${view.assessments().size()} failure modes. The XLSX and CSV hold them all.</p>
  @endif
  <div id="ranking">@template.parts.assessments(assessments = view.shownModes(), links = position -> org.galeward.output.report.ModeTable.why(view.assessments().get(position).mode()), revised = view.revised())</div>
  <p class="muted small">${org.galeward.output.report.RuleBaseSummary.line(view.ruleBase())}</p>
@endif
