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

DROP TABLE upload, saved;
