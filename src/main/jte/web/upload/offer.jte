@import org.galeward.web.Links
@param String farm
<section class="card" id="offer" hidden>
  <h2>A catalogue for these files</h2>
  <p class="status" role="status"></p>
  @template.web.upload.said()
  <form class="row" id="redraft" hidden>
    <label class="field">Order of the dates @template.web.upload.dates()</label>
    <button class="quiet">Try again</button>
  </form>
  <form class="fields" id="catalogue" data-method="PUT" data-route="/v1/farms/${Links.segment(farm)}/catalogue" autocomplete="off" aria-label="Catalogue" hidden>
    <textarea name="text" class="code" rows="18" wrap="off" spellcheck="false" aria-label="The catalogue, in YAML"></textarea>
    <p class="muted small">The preview shows what would change for the data that is already stored, without these files.</p>
    @template.web.correction.trial(confirm = "Use this catalogue, and store the files")
  </form>
  <p><button type="button" class="quiet" id="decline">Keep the farm's catalogue</button></p>
</section>
<p class="ask"><button type="button" class="quiet" id="ask-draft">Draft a catalogue from these files</button></p>
