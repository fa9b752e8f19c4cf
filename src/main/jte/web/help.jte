@param org.galeward.web.Viewer viewer
@template.web.page(viewer = viewer, title = "Help", lead = "Galeward reads your turbines' logs and signals, and says what needs a crew, by when, and why.", body = @`
  <div class="columns">
    <section class="card">
      <h2>From an export to a closed job</h2>
      <ol class="reasons">
        <li><a href="/upload">Upload</a> the alarm logs and signals that your SCADA system exports.</li>
        <li><a href="/">Fleet</a> lists the visits to plan, soonest first. Open a job to see its evidence.</li>
        <li><b>Acknowledge</b> the job, with who takes it and when. Print the visit for the crew.</li>
        <li><b>Close</b> it with what the crew found. A repair ends the alert, and a new part learns its own normal.</li>
        <li>Check <a href="/downtime">Downtime</a> for faults that match no failure mode, and add them to your catalogue.</li>
      </ol>
    </section>
    <section class="card">
      <h2>The words on these pages</h2>
      <dl class="terms">
        <dt>Job</dt><dd>Work that the evidence calls for. A healthy fleet has none.</dd>
        <dt>Visit</dt><dd>One trip to a turbine, for all of its jobs. It is due with the soonest.</dd>
        <dt>Alert</dt><dd>A temperature stays above what is normal for the load, or passes its limit.</dd>
        <dt>Failure mode</dt><dd>One way in which a part can fail. The catalogue lists them, with their alarms and signals.</dd>
        <dt>Grade</dt><dd>How much a failure mode matters. It sets how soon a job is due, so a healthy gearbox can be high.</dd>
        <dt>Stale</dt><dd>The turbine has stopped sending data, so a fault could grow unseen.</dd>
      </dl>
    </section>
  </div>
  <section class="card">
    <h2>The manual and the API</h2>
    <p>The manual is in Galeward's own folder, and starts at <code>docs/README.md</code>. Its tutorial for these pages is <code>docs/start/first-farm.md</code>.</p>
    <p>Programs use the <a href="/swagger-ui">HTTP API</a>, which <a href="/openapi.yaml">an OpenAPI document</a> describes. All times on these pages are in UTC.</p>
  </section>
`)
