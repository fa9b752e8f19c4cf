@import org.galeward.web.*
@param Viewer viewer
@param MisplacedFile view
!{var kind = view.kind();}
<%-- assess.js moves this into its form, which has no use here. --%>
<div data-choices data-misplaced></div>
<div id="misplaced">
  <section class="card">
    <h2>This is ${kind.signals() ? "a table of turbine signals" : "a turbine's log"}, not a worksheet</h2>
    @if(kind.shipped() != null)
      <p>It belongs on the <a href="/upload">Upload</a> page. ${UploadView.misfit(kind)} It can be chosen there.</p>
    @elseif(viewer.canWrite())
      <p>The catalogue “${view.upload().catalogue()}” reads it. Send it to the fleet from here, or take it with others to the <a href="/upload">Upload</a> page.</p>
      <button type="button" id="forward">Upload it to the fleet</button>
    @else
      <p>It belongs on the <a href="/upload">Upload</a> page, which needs the role writer.</p>
    @endif
  </section>
  @if(kind.shipped() == null && viewer.canWrite())@template.web.upload.queue(turbines = view.upload().turbines())@endif
</div>
