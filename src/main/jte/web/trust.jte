@import java.util.List
@import org.galeward.output.report.AgreementReport
@import org.galeward.output.report.SensitivityReport
@import org.galeward.output.report.UncertaintyReport
@import org.galeward.service.TrustStudy
@import org.galeward.web.Section
@param org.galeward.web.Viewer viewer
@param org.galeward.web.TrustView view
!{var subjects = view.subjects(); var trust = view.trust();}
@template.web.page(viewer = viewer, title = "Trust", section = Section.FMEA, tab = "/trust", scripts = List.of("echarts", "reports"),
  lead = "Would another method, other weights or slightly different scores change the answer?", body = @`
  @if(!subjects.isEmpty())
    <form class="row subject" action="/trust">
      <label for="subject">Subject</label>
      <select id="subject" name="subject">
        @for(var subject : subjects.entrySet())
          <option value="${subject.getKey()}" selected="${subject.getKey().equals(view.chosen())}">${subject.getValue()}</option>
        @endfor
      </select>
      <button>Show</button>
    </form>
  @endif
  @if(trust == null)
    <section class="card" id="empty">
      <h2>No failure modes to test yet</h2>
      <p>This page tests stored grades. Load the example farm on the Fleet page, or save a worksheet as a study.</p>
      <p class="row"><a class="button" href="/">Go to the fleet</a> <a class="button quiet" href="/assess">Assess a worksheet</a></p>
    </section>
  @else
    !{int studied = trust.study().matrix().size();}
    @if(view.stale())<p class="notice warn">This turbine's feed has stopped, so its scores may be out of date.</p>@endif
    !{var doubtful = trust.doubtful();}
    <section class="card" id="verdict">
      <h2>${doubtful.isEmpty() ? "These grades can be trusted." : (studied - doubtful.size()) + " of " + studied + " grades can be trusted, and " + doubtful.size() + " could go another way."}</h2>
      <p>${2 * trust.methodsAgreeing() > trust.agreement().rankings().size() ? "Most methods agree" : "The methods do not agree"} that ${trust.study().modes().get(0).mode().label()} is the riskiest.
        @if(!doubtful.isEmpty())A small change of the scores or weights would regrade ${String.join(", ", doubtful.stream().limit(12).map(mode -> mode.label()).toList())}${doubtful.size() > 12 ? " and others" : ""}, so check those scores first.@endif</p>
    </section>
    <dl class="figures">
      <div><dt>Methods that agree on the riskiest mode</dt><dd>${trust.methodsAgreeing()} of ${trust.agreement().rankings().size()}</dd></div>
      @if(trust.sensitivity() != null)<div><dt>Grades that hold when a weight moves by 10 %</dt><dd>${trust.steadyGrades()} of ${studied}</dd></div>@endif
      <div><dt>Grades that hold in nine draws of ten</dt><dd>${trust.likelyGrades()} of ${studied}</dd></div>
    </dl>
    <p class="muted small" id="bounds">
      @if(studied < trust.total())These are the ${studied} riskiest of ${trust.total()} modes, ranked among themselves, @else These are all the modes, @endif
      under the active rule base <code>${trust.study().ruleBase().id()}</code>.
      To stay quick, the page takes at most ${TrustStudy.MAX_MODES} modes and ${TrustStudy.DRAWS} draws, and does not scan for the weights at which each grade changes.
      The commands <code>compare</code>, <code>sensitivity</code> and <code>uncertainty</code> do the whole job.
    </p>
    @template.parts.folded(outline = new AgreementReport(trust.agreement()).outline())
    @if(trust.sensitivity() != null)@template.parts.folded(outline = new SensitivityReport(trust.study(), trust.sensitivity(), null).outline())@endif
    @template.parts.folded(outline = new UncertaintyReport(trust.study(), trust.uncertainty()).outline())
  @endif
`)
