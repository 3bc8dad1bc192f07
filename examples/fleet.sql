-- A page of all devices by margin, and their exhibits, from the view "transmitter" alone.
-- The view "fleet" is what a dashboard would read. The rest turns it into files.

CREATE TEMP VIEW fleet_device AS
SELECT device, lower(rules) AS rules, count(*) AS sources,
       fccrf.assess_device(source, radio, rules) AS a
FROM transmitter
GROUP BY device, lower(rules);

-- The command fccrf is built with the views from here to fleet_page: see command/embed.awk.
-- query: fleet

CREATE TEMP VIEW fleet AS
SELECT row_number() OVER (ORDER BY (a).margin_db NULLS FIRST, passes, (a).verdict DESC,
                                   device COLLATE "C", rules COLLATE "C") AS rank,
       row_number() OVER (ORDER BY device COLLATE "C", rules COLLATE "C") AS number,
       device, rules, sources, passes, (a).verdict, (a).ratio, (a).margin_db
FROM fleet_device, LATERAL (SELECT (a).verdict IN ('exempt', 'compliant')) AS result (passes);

-- A browser copes with 5,000 rows, and an exhibit holds 100,000 sources. A file is named by a
-- number, never by its device, whose name could be "../../.profile".
CREATE TEMP VIEW listed AS
SELECT *, CASE WHEN sources <= 100000 THEN 'device-' || number || '.html' END AS file
FROM fleet
WHERE rank <= 5000;

-- A figure that fails is never rounded onto the limit. The bar's track runs from -10 to +30 dB, so
-- a decibel is 2.5% of it and 0 dB is at 25%.
CREATE TEMP VIEW fleet_cell AS
SELECT rank, verdict, file, rules,
       CASE WHEN device ~ '\S'
            THEN '<bdi>' || replace(replace(replace(replace(
                                regexp_replace(left(device, 200), '[\x01-\x1f\x7f]', ' ', 'g'),
                                '&', '&amp;'), '<', '&lt;'), '>', '&gt;'), '"', '&quot;')
                         || CASE WHEN length(device) > 200 THEN '&hellip;' ELSE '' END || '</bdi>'
            ELSE '<i>Unnamed device</i>' END AS name,
       CASE WHEN margin_db IS NULL THEN 'unknown'
            WHEN passes THEN '+' || round(margin_db::numeric, 2)
            ELSE least(round(margin_db::numeric, 2), -0.01)::text END AS margin,
       CASE WHEN margin_db IS NULL THEN ''
            ELSE format('<b style="%s;width:%s%%"></b>',
                        CASE WHEN passes THEN 'left:25%' ELSE 'right:75%' END,
                        round(2.5 * abs(greatest(least(margin_db, 30), -10))::numeric, 1)) END AS bar,
       CASE WHEN ratio IS NULL OR (ratio <= 1 AND NOT passes) THEN ''
            WHEN ratio >= 1e6 THEN '&gt; 999999'
            WHEN ratio < 0.0001 THEN '&lt; 0.0001'
            WHEN passes THEN round(ratio::numeric, 4)::text
            ELSE greatest(round(ratio::numeric, 4), 1.0001)::text END AS ratio
FROM listed;

-- Each has a sign of its own beside its words, so that none relies on colour.
CREATE TEMP VIEW verdict_label AS
SELECT place, verdict, format('<span class="sign" aria-hidden="true">%s</span> %s', sign, words) AS label
FROM (VALUES (1, 'exceeds_limit',       '&times;', 'Exceeds limit'),
             (2, 'evaluation_required', '!',       'Evaluation required'),
             (3, 'incomplete',          '?',       'Incomplete'),
             (4, 'compliant',           '&check;', 'Compliant'),
             (5, 'exempt',              '&check;', 'Exempt')) AS v (place, verdict, sign, words);

CREATE TEMP VIEW fleet_row AS
SELECT rank, format(
    '<tr class="%s"><td class="rank">%s</td><th scope="row">%s</th><td class="verdict">%s</td>'
    '<td class="margin">%s</td><td class="bar"><div>%s</div></td><td class="ratio">%s</td>'
    '<td class="rules">%s</td></tr>',
    verdict, rank,
    CASE WHEN file IS NULL THEN name || ' <i>(too many sources for an exhibit)</i>'
         ELSE format('<a href="%s">%s</a>', file, name) END,
    label, margin, bar, ratio, regexp_replace(rules, '[^a-z0-9_/ ]', '', 'g')) AS html
FROM fleet_cell JOIN verdict_label USING (verdict);

CREATE TEMP VIEW fleet_style (css) AS VALUES ($css$
*{box-sizing:border-box}
html{font:15px/1.45 'Helvetica Neue',Helvetica,Arial,'Liberation Sans',sans-serif;color:#1b232c;
  background:#fff;-webkit-text-size-adjust:100%;print-color-adjust:exact}
body{max-width:70rem;margin:0 auto;padding:2.4rem 2rem}
header p{margin:0;font-size:.8rem;font-weight:700;letter-spacing:.1em;text-transform:uppercase}
h1{margin:.1rem 0 1rem;font-size:1.9rem;line-height:1.2}
p,.rank,.rules,small{color:#55606c}
a{color:#1f4f86}
.exceeds_limit{--tone:#a4231c}
.evaluation_required{--tone:#7d4e00}
.incomplete{--tone:#424c57}
.compliant,.exempt{--tone:#17603a}
.sign{display:inline-block;width:1.3em;line-height:1.3;border-radius:.2em;text-align:center;
  font-weight:700;color:#fff;background:var(--tone)}
.compliant .sign,.exempt .sign{color:var(--tone);background:none}
ul{display:flex;flex-wrap:wrap;gap:.6rem;margin:0;padding:0;list-style:none}
li{flex:1 1 auto;padding:.5rem .8rem;border:1px solid #c5ccd4;border-top:3px solid var(--tone)}
li strong{display:block;font-size:1.6rem;line-height:1.2}
table{width:100%;border-collapse:collapse;font-size:.93rem;font-variant-numeric:tabular-nums}
th,td{padding:.38rem .55rem;border-bottom:1px solid #e3e7eb;text-align:left;white-space:nowrap}
thead th{position:sticky;top:0;z-index:1;background:#edf0f3}
tbody th{font-weight:400;white-space:normal;overflow-wrap:anywhere}
td.verdict{color:var(--tone)}
.rank,.margin,.ratio{text-align:right}
.rank{width:1%}
td.margin{font-weight:700}
.bar{width:28%}
.bar div{position:relative;height:.85rem}
td.bar div{background:#e9edf1}
td.bar div::after{content:'';position:absolute;left:25%;top:-3px;bottom:-3px;
  border-left:2px solid #1b232c;margin-left:-1px}
.bar b{position:absolute;height:100%;min-width:3px;
  background:repeating-linear-gradient(135deg,var(--tone) 0 3px,#fff 3px 4.5px)}
.compliant b,.exempt b{background:var(--tone)}
.bar small{position:absolute;font-weight:400;line-height:1}
@media screen and (max-width:48rem){
  body{padding:1.2rem .9rem}
  h1{font-size:1.5rem}
  thead,.rank,.ratio{display:none}
  tr{display:grid;grid-template-columns:minmax(0,1fr) auto;padding:.5rem 0;
    border-top:1px solid #e3e7eb}
  th,td{padding:.1rem 0;border:0}
  td.margin{grid-area:1/2;padding-left:.8rem}
  td.margin:not(:has(+.bar div:empty))::after{content:' dB'}
  td.rules{grid-area:2/2;text-align:right}
  td.bar{grid-area:3/1/4/3;width:auto;padding:.3rem 0}}
@page{margin:16mm 15mm 18mm;@bottom-right{content:'Page ' counter(page) ' of ' counter(pages);
  font:8pt Helvetica,Arial,'Liberation Sans',sans-serif;color:#55606c}}
@media print{
  html{font-size:9pt}
  body{padding:0}
  thead th{position:static}
  tr{break-inside:avoid}
  .bar{width:22%}
  a{color:inherit;text-decoration:none}}
$css$);

CREATE TEMP VIEW fleet_page (html) AS
WITH tally AS (SELECT place, verdict, label, count(rank) AS devices
               FROM verdict_label LEFT JOIN fleet USING (verdict)
               GROUP BY place, verdict, label),
     total AS (SELECT sum(devices) AS devices FROM tally),
     shown AS (SELECT count(*) AS devices, string_agg(html, E'\n' ORDER BY rank) AS html FROM fleet_row)
SELECT format($page$<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>RF exposure: margins of the fleet</title>
<style>%s</style>
</head>
<body>
<header><p>RF exposure</p><h1>Margins of %s</h1></header>
<ul>
%s
</ul>
<p>The margin is how far the power may rise before the device stops passing. %s,
and a margin that is unknown counts as worst. Each name leads to the device's exhibit.</p>
<table>
<thead><tr><th class="rank">No.</th><th>Device</th><th>Verdict</th><th class="margin">Margin (dB)</th>
<th class="bar"><div><small>-10</small><small style="left:25%%;translate:-50%%">0</small>
<small style="right:0">+30 dB</small></div></th><th class="ratio">Ratio</th><th>Rule set</th></tr></thead>
<tbody>
%s
</tbody>
</table>
<p>Calculated with fccrf %s. This is a calculation, not a certification.</p>
</body>
</html>
$page$,
    (SELECT css FROM fleet_style),
    total.devices || CASE total.devices WHEN 1 THEN ' device' ELSE ' devices' END,
    (SELECT string_agg(format('<li class="%s"><strong>%s</strong>%s</li>', verdict, devices, label),
                       E'\n' ORDER BY place)
     FROM tally),
    CASE WHEN shown.devices < total.devices
         THEN format('<strong>Only the worst %s are listed</strong>', shown.devices)
         ELSE 'The worst come first' END,
    shown.html,
    (SELECT extversion FROM pg_extension WHERE extname = 'fccrf'))
FROM total, shown;

-- end of query

-- The join is on arrays, in which NULL equals NULL: a device without a name has an exhibit too.
CREATE TEMP VIEW report_file (file, html) AS
SELECT 'index.html', html FROM fleet_page
UNION ALL
SELECT file, fccrf.exhibit(source, radio, label, t.device, t.rules, 'html')
FROM transmitter AS t JOIN listed AS l ON ARRAY[t.device, lower(t.rules)] = ARRAY[l.device, l.rules]
WHERE file IS NOT NULL
GROUP BY file;
