@import java.util.List
@import org.galeward.web.*
@param Viewer viewer
@param UploadView view
@template.web.page(viewer = viewer, title = "Upload logs and signals", section = Section.UPLOAD, scripts = List.of("pages/upload", "pages/corrections"),
    lead = "Give the files as your SCADA system exports them, in any order. They go to the farm “" + viewer.farms().target() + "”.", body = @`
  @if(viewer.canWrite())
    <div id="upload">
      <section class="card drop">
        <div>
          <h2>Drop files here</h2>
          <p class="muted">CSV, Excel, Parquet or JSON, also in zip archives, up to 8 GB.</p>
        </div>
        <div><input type="file" id="file" class="unseen" multiple><label for="file" class="button">Choose files</label></div>
      </section>
      @template.web.upload.queue(turbines = view.turbines())
      @if(viewer.canCorrect())@template.web.upload.offer(farm = viewer.farms().target())@endif
    </div>
  @else
    <p class="card muted">Uploading needs the role writer.</p>
  @endif
`)
