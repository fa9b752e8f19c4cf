<p id="offline" class="notice warn" role="status" hidden>This page could not refresh itself, so it may be out of date. <a href="/">Reload it</a></p>
