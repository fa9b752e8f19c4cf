@import java.util.List
@import org.galeward.web.*
@param Viewer viewer
@param UploadView view
@template.web.page(viewer = viewer, title = "Upload logs and signals", section = Section.UPLOAD, scripts = List.of("pages/upload"),
    lead = "Give the files as your SCADA system exports them, in any order. They go to the farm “" + viewer.farms().target() + "”, whose catalogue “" + view.catalogue() + "” reads them.", body = @`
  @if(viewer.canWrite())
    <div id="upload">
      <section class="card drop">
        <div>
          <h2>Drop files here</h2>
          <p class="muted">CSV of any size, also as .gz. XLSX and JSON up to 100,000 rows.</p>
        </div>
        <div><input type="file" id="file" class="unseen" multiple><label for="file" class="button">Choose files</label></div>
      </section>
      @template.web.upload.queue(turbines = view.turbines())
    </div>
  @else
    <p class="card muted">Uploading needs the role writer.</p>
  @endif
`)
