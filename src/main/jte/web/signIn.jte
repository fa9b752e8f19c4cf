@param org.galeward.web.Viewer visit
@param boolean refused
@template.web.page(visit = visit, title = "Sign in", section = "", body = @`
  <form class="card sign-in" method="post" action="/sign-in">
    @if(refused)<p class="notice bad" role="alert">That is not a live token. Check that you copied all of it.</p>@endif
    <label for="token">Your token</label>
    <input id="token" name="token" type="password" autocomplete="current-password" required autofocus>
    <button>Sign in</button>
    <p class="muted small">An administrator makes one with <code>galeward token create</code>.</p>
  </form>
`)
