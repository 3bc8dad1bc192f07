// Loads the fleet page and every page that it links to, and prints "ok" or "not ok" for each check.
'use strict';

// Those of devices.sql, as they must read. A line break reads as a space.
const HOSTILE_NAMES = [
  '</title></text></svg><script>document.title = 1</script>',
  '"><img src=x onerror=\'alert(1)\'> &amp; <!--',
  '../../a | b %s P_th <= \\',
  '\uBB34\uC120 \u00B5W \u{1F4E1}',
  'W'.repeat(150),
];
const ELEMENTS = new Set(`html head meta title style body main header footer h1 h2 h3 h4 p div span dl dt dd
  ul li table thead tbody tr th td a b i bdi br code small strong sub sup blockquote figure figcaption
  svg rect line circle text`.split(/\s+/));

const SEVERITY = { exceeds_limit: 3, incomplete: 2, evaluation_required: 1 };

// In CSS pixels. A4 is the narrower paper: 180 mm between the margins.
const PHONE = 360;
const DESKTOP = 1200;
const A4 = 680;

function print(line) {
  document.getElementById('results').append(`\n${line}\n`);
}

function check(name, holds) {
  print(`${holds ? 'ok' : 'not ok'} ${name}`);
}

function all(page, selector) {
  return [...page.querySelectorAll(selector)];
}

function texts(page, selector) {
  return all(page, selector).map((element) => element.textContent);
}

function load(file) {
  const frame = document.createElement('iframe');

  frame.src = file;
  document.body.append(frame);
  return new Promise((resolve) => { frame.onload = () => resolve(frame); });
}

function fits(frame, width) {
  const root = frame.contentDocument.documentElement;

  frame.style.width = `${width}px`;
  return root.scrollWidth <= root.clientWidth;
}

function usePrintStyle(page) {
  for (const rule of page.styleSheets[0].cssRules) {
    if (rule.media) rule.media.mediaText = rule.media.mediaText === 'print' ? 'all' : 'not all';
  }
  page.documentElement.style.scrollbarWidth = 'none';
}

function checkPage(frame, file) {
  const page = frame.contentDocument;
  const elements = all(page, '*');

  check(`${file} has only the expected elements`, elements.every((e) => ELEMENTS.has(e.localName)));
  check(`${file} has no handler and loads nothing`,
    elements.every((e) => e.getAttributeNames().every((name) => !/^(on|src)/.test(name))));
  check(`${file} is whole`, page.body.textContent.includes('a calculation, not a certification'));
  check(`${file} fits a desktop`, fits(frame, DESKTOP));
  check(`${file} fits a phone`, fits(frame, PHONE));
  usePrintStyle(page);
  check(`${file} fits on paper`, fits(frame, A4));
}

function checkHostileExhibit(page, file, name) {
  const start = [...name].slice(0, 40).join('');

  check(`${file}: the name is text in the title`, page.title === `RF exposure exhibit: ${name}`);
  check(`${file}: as radio and as mode in four tables`,
    texts(page, 'td').filter((text) => text === name).length === 12);
  check(`${file}: in the chart`, texts(page, 'svg text').some((text) => text.startsWith(start)));
  check(`${file}: both charts are drawn`,
    all(page, '.whole, .curve').filter((shape) => shape.getBBox().width > 50).length === 2);
}

async function checkExhibit(row) {
  const link = row.querySelector('a');
  const file = link.getAttribute('href');
  const frame = await load(file);
  const page = frame.contentDocument;

  check(`${file} is of the device that links to it`, texts(page, 'h1')[0] === link.textContent);
  check(`${file} has the fleet page's verdict, in words`,
    texts(row, '.verdict')[0].endsWith(` ${texts(page, '.verdict')[0]}`));
  if (HOSTILE_NAMES.includes(link.textContent)) checkHostileExhibit(page, file, link.textContent);
  checkPage(frame, file);
}

async function checkLongExhibit(file) {
  const frame = await load(file);
  const page = frame.contentDocument;
  const heads = [...page.styleSheets[0].cssRules].at(-1).cssText;

  for (const name of HOSTILE_NAMES) {
    check(`${file}: a detail is text`, texts(page, 'dt').includes(name) && texts(page, 'dd').includes(name));
    check(`${file}: a scenario is text under each rule set`,
      texts(page, 'h3 bdi').filter((text) => text === name).length === 3);
  }
  check(`${file}: the title is text at the head of each page`,
    heads.startsWith('@page') && heads.includes(`"${texts(page, 'h1')[0]}"`));
  checkPage(frame, file);
}

function checkFleet(frame) {
  const page = frame.contentDocument;
  const rows = all(page, 'tbody tr');
  const severities = rows.map((row) => SEVERITY[row.className] ?? 0);

  frame.style.width = `${DESKTOP}px`;
  check('the fleet page lists the most severe first',
    severities[0] === 3 && severities.every((severity, i) => i === 0 || severity <= severities[i - 1]));
  check('its counts are those of its rows', all(page, '.counts li').every((item) =>
    Number(texts(item, 'strong')[0]) === rows.filter((row) => row.className === item.className).length));
  check('each row has a market and a reason',
    rows.every((row) => texts(row, '.rules')[0] !== '' && texts(row, '.reason')[0] !== ''));
  check('a bar is left of the mark just if the headroom is negative', all(page, '.headroom b').every((bar) => {
    const track = bar.parentElement.getBoundingClientRect();
    const isLeft = bar.getBoundingClientRect().left < track.left + track.width / 4 - 1;

    return isLeft === bar.closest('td').textContent.startsWith('-');
  }));
}

async function main() {
  const frame = await load('index.html');
  const fleet = frame.contentDocument;

  check('the fleet page shows each hostile name as text',
    HOSTILE_NAMES.every((name) => texts(fleet, 'tbody a').includes(name)));
  checkFleet(frame);
  checkPage(frame, 'index.html');
  for (const row of all(fleet, 'tbody tr')) await checkExhibit(row);
  await checkLongExhibit('long.html');
  print('finished');
}

main().catch((error) => check(`the checks ran: ${error}`, false));
