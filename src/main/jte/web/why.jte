@import java.util.List
@import java.util.stream.Collectors
@import java.util.stream.Stream
@import org.galeward.fmea.Factor
@import org.galeward.output.format.Html
@import org.galeward.web.ScoringGuide
@import org.galeward.web.Section
@param org.galeward.web.Viewer viewer
@param org.galeward.web.WhyView view
!{var mode = view.mode();}
!{String name = view.title(); var source = view.source();}
@template.web.page(viewer = viewer, title = name.isEmpty() ? "Why this grade?" : name, section = Section.FMEA, tab = "/why", scripts = List.of("echarts", "why", "pages/mode-picker"),
  lead = "How three scores become a risk, a grade and a strategy. Move a slider to ask what if; nothing is saved.", body = @`
  <form id="picker" class="row subject" data-unsaved="${view.stored() == null && !name.isEmpty() ? "true" : null}">
    <label for="mode">Mode</label>
    <select id="mode">
      @if(source.choices().isEmpty())<option value="">Choose…</option>@else
        <optgroup label="${source.back().label()}">@for(var choice : source.choices())<option value="${choice.path()}" selected="${choice.label().equals(name)}">${choice.label()}</option>@endfor</optgroup>
      @endif
      <optgroup label="The riskiest mode of">@for(var choice : view.elsewhere())<option value="${choice.path()}">${choice.label()}</option>@endfor</optgroup>
    </select>
    <button class="quiet">Show</button>
    @if(!name.isEmpty())<a id="back" href="${source.back().path()}">Back to ${source.back().label()}</a>@endif
  </form>
  <form id="what-if" class="card what-if" aria-label="What if" autocomplete="off">
    @for(Factor factor : Factor.ALL)
      !{String score = Html.score(mode.scores().get(factor));}
      <div>
        <label for="${factor.key()}">${factor.key()}</label>
        <output for="${factor.key()}" aria-live="off">${score}</output>
        <input type="range" id="${factor.key()}" name="${factor.key()}" min="1" max="10" step="0.1" value="${score}" aria-describedby="${factor.key()}-ends">
        <span class="ends muted small" id="${factor.key()}-ends"><span>1 ${ScoringGuide.best(factor)}</span> <span>10 ${ScoringGuide.worst(factor)}</span></span>
      </div>
    @endfor
    <button type="reset" class="quiet">Reset</button>
  </form>
  <p id="verdict" class="unseen" role="status"></p>
  <div id="reasoning">@template.web.reasoning(viewer = viewer, view = view)</div>
`)
