// A table with data-rows="100" can be sorted and filtered, and shows that many rows at a time.
// A cell's data-sort replaces its text as the key.
Galeward.widget('table[data-rows]', table => {
  const make = Galeward.element;
  const step = Number(table.dataset.rows);
  const body = table.tBodies[0];
  const rows = [...body.rows];
  const texts = new Map(rows.map(row => [row, row.textContent.toLowerCase()]));
  const filter = make('input', {type: 'search', placeholder: 'Filter', ariaLabel: 'Filter the rows'});
  const count = make('span', {className: 'muted small', role: 'status'});
  const more = make('button', {className: 'quiet', type: 'button', textContent: 'Show more'});
  let limit = step;

  function show() {
    const words = filter.value.toLowerCase().split(/\s+/);
    let matching = 0;
    for (const row of rows) {
      const matches = words.every(word => texts.get(row).includes(word));
      const later = matches && ++matching > limit;
      row.classList.toggle('later', later);
      row.hidden = !matches || later;
    }
    count.textContent = `${Math.min(limit, matching)} of ${matching} rows`;
    more.hidden = matching <= limit;
  }

  function sort(heading) {
    const direction = heading.ariaSort === 'ascending' ? -1 : 1;
    table.querySelectorAll('[aria-sort]').forEach(other => other.removeAttribute('aria-sort'));
    heading.ariaSort = direction > 0 ? 'ascending' : 'descending';
    const collator = new Intl.Collator(undefined, {numeric: true});
    const keys = new Map(rows.map(row => {
      const cell = row.cells[heading.cellIndex];
      return [row, cell?.dataset.sort ?? cell?.textContent.trim() ?? ''];
    }));
    const numeric = [...keys.values()].every(key => !isNaN(key));
    rows.sort((a, b) => direction * (numeric ? keys.get(a) - keys.get(b) : collator.compare(keys.get(a), keys.get(b))));
    body.replaceChildren();
    rows.forEach(row => body.append(row));
    show();
  }

  for (const heading of table.tHead.rows[table.tHead.rows.length - 1].cells) {
    if (heading.textContent.trim()) {
      const button = make('button', {type: 'button', onclick: () => sort(heading)});
      button.append(...heading.childNodes);
      heading.append(button);
    }
  }
  filter.oninput = show;
  more.onclick = () => {
    limit += Math.max(step, limit);
    show();
  };
  const above = make('div', {className: 'row table-tools', hidden: rows.length < 8});
  const below = make('div', {className: 'row table-tools'});
  above.append(filter, count);
  below.append(more);
  const frame = table.closest('.scroll') ?? table;
  frame.before(above);
  frame.after(below);
  show();
});
