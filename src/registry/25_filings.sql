-- What was read from the sheets. 60_sheets.sql writes it.

CREATE TYPE rf._filed_row AS (sheet_row int, radio text, mode text, source fccrf.source, problem text);
COMMENT ON TYPE rf._filed_row IS 'A row of fccrf.read_sheet';

CREATE TYPE rf._note AS (kind text, radio text, mode text, detail text);
COMMENT ON TYPE rf._note IS 'A finding, without its product';

-- No private table has a foreign key. With one, TRUNCATE product CASCADE would need a right to it.
CREATE TABLE rf._filing (
    file_name   text,
    given_rules text,
    device      text,
    read_under  text,
    product     text NOT NULL,
    rules       text,
    detached    boolean NOT NULL,
    library     text NOT NULL,
    filed_rows  rf._filed_row[] NOT NULL,
    slips       rf._note[],
    PRIMARY KEY (file_name, given_rules, device, read_under)
);
CREATE INDEX ON rf._filing (product);
COMMENT ON TABLE rf._filing IS 'One device of one sheet, as it was read';
COMMENT ON COLUMN rf._filing.device IS 'Its name in the sheet, or an empty string';
COMMENT ON COLUMN rf._filing.read_under IS 'Its rules in the sheet, or an empty string if they could not be read';
COMMENT ON COLUMN rf._filing.product IS 'It follows a new name';
COMMENT ON COLUMN rf._filing.rules IS 'Its market. Rows whose rules could not be read have NULL, and stop every market';
COMMENT ON COLUMN rf._filing.detached IS 'Its product or market was deleted. If that is entered again, it gets no pass';
COMMENT ON COLUMN rf._filing.library IS 'The version of fccrf that read it';
COMMENT ON COLUMN rf._filing.slips IS 'The printed figures with which fccrf.audit_sheet disagrees';

-- Radios of different sheets add up. So where a market has several, a radio's name says whose it is.
CREATE VIEW rf._filed_source AS
SELECT f.product, k.rules,
       CASE WHEN sheets.tag IS NULL THEN r.radio
            WHEN r.radio = 'one' THEN sheets.tag -- which stands for "all rows take turns"
            ELSE r.radio || ' (' || sheets.tag || ')' END AS radio,
       coalesce(r.mode, 'row ' || r.sheet_row) AS mode,
       CASE WHEN fault.problem IS NULL THEN r.source END AS source,
       fault.problem, f.file_name, r.sheet_row
FROM rf._filing AS f
     LEFT JOIN rf.market AS k ON k.product = f.product AND k.rules = coalesce(f.rules, k.rules)
     CROSS JOIN LATERAL (
         SELECT CASE WHEN count(*) > 1
                     THEN format('%s #%s', f.file_name,
                                 count(*) FILTER (WHERE (o.file_name, o.given_rules, o.device, o.read_under)
                                                     <= (f.file_name, f.given_rules, f.device, f.read_under))) END
         FROM rf._filing AS o
         WHERE o.product = f.product AND coalesce(o.rules = k.rules, true)
     ) AS sheets (tag)
     CROSS JOIN unnest(f.filed_rows) AS r
     CROSS JOIN LATERAL (
         SELECT CASE WHEN f.library <> fccrf._library_version() THEN rf._outdated()
                     WHEN f.detached THEN
                         format('Sheet "%s" was filed before this product or market was deleted: load it again, or withdraw it.',
                                f.file_name)
                     WHEN r.problem IS NOT NULL THEN
                         format('Sheet "%s"%s: %s', f.file_name, ', row ' || r.sheet_row, r.problem)
                     WHEN split_part(f.read_under, '/', 1) IS DISTINCT FROM split_part(k.rules, '/', 1) THEN
                         format('Sheet "%s" was read under %s: withdraw it, and load it with these rules given.',
                                f.file_name, f.read_under) END
     ) AS fault (problem)
WHERE EXISTS (SELECT FROM rf.product AS p WHERE p.product = f.product) AND (k.rules IS NOT NULL OR f.rules IS NULL);
COMMENT ON VIEW rf._filed_source IS 'Each row of a sheet, in its product and market';
