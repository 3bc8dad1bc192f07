// What browser.py does in Superset's page. Each action is false, or throws, until it can be done.
/* exported readPanels, openFilter, chooseOption, press, clickIn, refresh */

const all = (parent, selector) => [...parent.querySelectorAll(selector)];
const named = (parent, selector, text) => all(parent, selector).find((e) => e.textContent === text);
const titleOf = (panel) => panel.querySelector('.header-title').textContent;

const click = (element) => {
  ['mousedown', 'mouseup', 'click'].forEach((type) => {
    element.dispatchEvent(new MouseEvent(type, { bubbles: true, cancelable: true }));
  });
  return true;
};

// A canvas has no text. This reads what React gave the chart to draw, from top to bottom.
const readBars = (canvas) => {
  const holder = canvas.closest('[_echarts_instance_]');
  let fiber = holder[Object.keys(holder).find((key) => key.startsWith('__reactInternalInstance'))];

  while (!(fiber.memoizedProps || {}).echartOptions) fiber = fiber.return;
  const { series } = fiber.memoizedProps.echartOptions;
  const [failing, passing] = ['Does not pass', 'Passes'].map((n) => series.find((s) => s.name === n).data);
  return failing.map(([count, band], i) => [band.trim(), `${count}`, `${passing[i][0]}`]).reverse();
};

const readPanel = (panel) => {
  if (panel.querySelector('.loading, [role=alert]')) return panel.textContent;
  if (panel.querySelector('canvas')) return readBars(panel.querySelector('canvas'));
  if (panel.querySelector('.header-line')) return [[panel.querySelector('.header-line').textContent]];
  if (/No results|No matching records/.test(panel.textContent)) return [];
  if (!panel.querySelector('tbody')) return panel.textContent;
  return all(panel, 'tbody tr, tfoot tr').map((row) => all(row, 'th, td').map((cell) => cell.textContent));
};

const readPanels = () => Object.fromEntries(
  all(document, '.chart-slice').map((panel) => [titleOf(panel), readPanel(panel)]));

const openFilter = (name) => {
  const title = all(document, 'h4').find((e) => e.textContent.toLowerCase() === name);
  const select = title.closest('.ant-form-item').querySelector('.ant-select-selector');

  select.querySelector('input').focus();
  return click(select);
};

const chooseOption = (text) => click(
  named(document, '.ant-select-dropdown:not(.ant-select-dropdown-hidden) .ant-select-item-option', text));

const press = (text) => {
  document.activeElement.blur();
  return click(named(document, 'button:enabled', text));
};

const clickIn = (title, selector, text) => click(
  named(all(document, '.chart-slice').find((panel) => titleOf(panel) === title), selector, text));

const refresh = () => {
  const item = named(document, '[role=menuitem]', 'Refresh dashboard');

  return item ? click(item) : !click(document.querySelector('[aria-label="Menu actions trigger"]'));
};
