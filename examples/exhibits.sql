-- After fleet.sql, for the tables of schema.sql: the page and the exhibits go by each device's
-- filings and scenarios, and each exhibit has the device's details.

CREATE OR REPLACE TEMP VIEW fleet_device AS
SELECT device, (SELECT string_agg(rules, ' ' ORDER BY rules) FROM filing WHERE filing.device = v.device) AS rules,
       (SELECT count(*) FROM scenario_source AS s WHERE s.device = v.device) AS sources,
       fccrf.worst(assessment) AS a
FROM scenario_verdict AS v
GROUP BY device;

CREATE OR REPLACE TEMP VIEW report_file (file, html) AS
SELECT 'index.html', html FROM fleet_page
UNION ALL
SELECT file, fccrf.exhibit(source, radio, label, device, s.rules, 'html', scenario, details)
FROM scenario_source AS s JOIN device USING (device) JOIN listed USING (device)
WHERE file IS NOT NULL
GROUP BY file;
