@param org.galeward.web.Viewer viewer
@param String view = null
@template.web.page(viewer = viewer, title = "Sign in", body = @`
  <form class="card sign-in" method="post" action="/sign-in">
    @if(view != null)<p class="notice bad" role="alert">${view}</p>@endif
    <label for="token">Your token</label>
    <input id="token" name="token" type="password" autocomplete="current-password" required autofocus>
    <button>Sign in</button>
    <p class="muted small">An administrator makes one with <code>galeward token create</code>.</p>
  </form>
`)
