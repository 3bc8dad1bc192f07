-- Files. The kinds of heading and of file are in test/unit; here is the way to and from SQL.
SET search_path = '';

CREATE TEMP TABLE upload AS SELECT $$Exposure assessment;;;;;;;

FCC ID;Radio;Band/Mode;Frequency range;Target;ANT Gain;Separation Distance;Prüfer
;;;(GHz);(dBm);(Numeric);(mm);
HUB-1;WLAN;HT20;2,412–2,462;19±1;10;200;"Lab ""B""; north"
;WLAN;HT40;2,422–2,452;10;10,0;200;
;;Zigbee;2,405;100 mW;1;0,2 m;

FOB-2;;OOK;0,43392;tbd;1;5;
;;FSK;0,43392;0;1;-5;
Remark: gains are the maker's.
$$::text AS sheet;

SELECT r.* FROM upload, fccrf.read_sources(convert_to(sheet, 'UTF8')) AS r;

-- The worse WLAN mode has 1000 mW EIRP, or 609.54 ERP; with Zigbee's 100 mW, over 3060 mW.
SELECT device, (a).verdict, test.near((a).ratio, CASE device WHEN 'HUB-1' THEN 709.537 / 3060 END)
FROM (SELECT device, fccrf.assess_device(source, radio) AS a
      FROM upload, fccrf.read_sources(convert_to(sheet, 'UTF8'))
      GROUP BY device) AS assessed
ORDER BY device;

-- The same rows from another encoding or line end, and from a compressed value.
CREATE TEMP TABLE saved AS
SELECT kind, file
FROM upload,
     LATERAL (VALUES ('UTF-8', convert_to(sheet, 'UTF8')),
                     ('with a mark', '\xefbbbf' || convert_to(sheet, 'UTF8')),
                     ('Windows', convert_to(replace(sheet, E'\n', E'\r\n'), 'WIN1252')),
                     ('tabs', convert_to(regexp_replace(sheet, ';(?! )', E'\t', 'g'), 'UTF8')),
                     ('compressed', convert_to(sheet || repeat(E'\n', 100000), 'UTF8'))) AS v (kind, file);
SELECT count(*) AS files, count(DISTINCT rows) AS results
FROM saved, LATERAL (SELECT array_agg(r)::text AS rows FROM fccrf.read_sources(file) AS r) AS read;

-- Text cannot hold a NUL. Names that differ stay apart, even from one that spells out the escape.
SELECT device, extra
FROM fccrf.read_sources('device,MHz,dBm,dBi,cm,x\000y\012A\000,1,1,1,1,\000\012A,1,1,1,1\012A<U+0000>,1,1,1,1');

SELECT (SELECT count(*) FROM fccrf.read_sources(NULL)) AS of_null,
       (SELECT count(*) FROM fccrf.read_sources(file => 'MHz,dBm,dBi,cm')) AS of_headings_alone;

\pset format unaligned
SELECT test.error(format('SELECT fccrf.read_sources(%s)', file)) AS error
FROM unnest(ARRAY[
    $$''$$,
    $$'PK\003\004'$$,
    $$'%PDF-1.4'$$,
    $$'Mode,Frequency (MHz),Power (dBm),Gain (dBi)'$$,
    $$'MHz,Power (dBm),Power (dBm),dBi,cm'$$,
    $$convert_to(E'MHz,dBm,dBi,cm\n' || repeat('x', 65537), 'UTF8')$$,
    $$convert_to(repeat('x,', 1000), 'UTF8')$$,
    $$repeat(repeat('x', 1024), 131073)::bytea$$]) AS file;

-- A table that leaves the gain and the distance to its report.
CREATE TEMP TABLE report AS SELECT convert_to($$Antenna gain: 3 dBi
Mode,"Frequency
(MHz)",Power (dBm),Tolerance (dB),Power density (mW/cm2),Tester
802.11b,2412,19,1,0.0397,A
802.11g,2437,16,,0.199,B
Draft
Note: the density is at 20 cm.
$$, 'UTF8') AS file,
'{"gain": "3 dBi", "distance": "20 cm", "merged": true, "radios": ["802.11b", "802.11g"], "skip": [5],
  "columns": {"tester": null}, "device": "AP", "rules": "FCC_2021/MPE"}'::jsonb AS given;

SELECT r.* FROM report, fccrf.read_sheet(file) AS r;
SELECT d.* FROM report, fccrf.describe_sheet(file) AS d WHERE read_as = 'missing';
SELECT r.* FROM report, fccrf.read_sheet(file, given) AS r;
SELECT d.* FROM report, fccrf.describe_sheet(file, given) AS d;

-- 23 and 20 dBm EIRP, over 4 pi (20 cm)^2
SELECT sheet_row, heading, printed, round(computed::numeric, 5) AS computed, unit, agrees, hint
FROM report, fccrf.audit_sheet(file, given);

SELECT test.error(format('SELECT fccrf.%s(file, given || %L) FROM report', function, change)) AS error
FROM unnest('{read_sheet, describe_sheet, audit_sheet}'::text[]) AS function,
     unnest(ARRAY['{"colour": 1}', '{"skip": [7]}', jsonb_build_object('device', repeat('x', 1048576))::text]) AS change;

SELECT test.error(format('SELECT fccrf.read_sheet(file, given || %L) FROM report', change)) AS error
FROM unnest(ARRAY['{"power": "10 dBm"}', '{"gain": "0 dBi"}', '{"radios": ["LTE"]}', '{"columns": {"G": null}}',
                  '{"rules": "fcc_2021/x"}', '{"encoding": "Klingon"}']) AS change;

-- Code pages, and spellings that only Unicode knows to be one.
SELECT encoding, device, (source).tolerance_db
FROM (VALUES ('GBK', '智能网关'), ('SJIS', '表示器'), ('WIN1251', 'Шлюз'), ('UTF8', 'é')) AS v (encoding, name),
     fccrf.read_sheet(convert_to(E'Device,MHz,dBm,dBi,cm\n' || name || ',2412,19±1,3,20', encoding),
                      jsonb_build_object('encoding', encoding));
SELECT test.error($$SELECT fccrf.read_sheet('MHz\012\377', '{"encoding": "GBK"}')$$) AS error;
SELECT count(problem) AS problems
FROM fccrf.read_sheet(convert_to(U&'Device,MHz,dBm,dBi,cm\000a\00c9\2160,1,1,1,1\000ae\0301 i,1,1,1,1', 'UTF8'));

DROP TABLE upload, saved, report;
