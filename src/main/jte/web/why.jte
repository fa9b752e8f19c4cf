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
!{String name = Stream.of(mode.label(), mode.assembly(), mode.name()).filter(part -> part != null && !part.isEmpty()).collect(Collectors.joining(" · "));}
@template.web.page(viewer = viewer, title = name.isEmpty() ? "Why this grade?" : name, section = Section.FMEA, tab = "/why", scripts = List.of("echarts", "why"),
  lead = "How three scores become a risk, a grade and a strategy. Move a slider to ask what if; nothing is saved.", body = @`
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
