/** Calls the service. Returns the response, or null once the refusal is on the page. */
Galeward.call = async (url, options = {}) => {
  const alert = document.getElementById('alert');
  let lines;
  try {
    const csrf = document.querySelector('meta[name=csrf]').content;
    const response = await fetch(url, {...options, headers: {'X-CSRF-Token': csrf, ...options.headers}});
    if (response.ok) {
      alert.hidden = true;
      return response;
    }
    const problem = await response.json();
    lines = problem.errors?.slice(0, 20).map(e => `${e.place ? e.place + ': ' : ''}${e.cause} ${e.fix}`) ?? [problem.detail];
  } catch (failure) {
    lines = ['The service did not answer. Check that it is running, and try again.'];
  }
  alert.replaceChildren(...lines.map(line => Galeward.element('p', {textContent: line})));
  alert.hidden = false;
  alert.scrollIntoView({block: 'nearest'});
  return null;
};

/** Fills an element with a part that the service renders. Of calls that overlap, the last wins. */
Galeward.load = async (element, url, options) => {
  const turn = element.turn = (element.turn ?? 0) + 1;
  element.ariaBusy = 'true';
  const response = await Galeward.call(url, options);
  const part = await response?.text();
  if (turn !== element.turn) {
    return false;
  }
  element.ariaBusy = 'false';
  if (response) {
    const focused = document.activeElement?.id;
    element.innerHTML = part;
    Galeward.start(element);
    document.getElementById(focused)?.focus({preventScroll: true});
  }
  return Boolean(response);
};
