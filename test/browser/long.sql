-- A long exhibit, in which the hostile names of devices.sql are the scenarios and the details.
WITH hostile AS (SELECT * FROM transmitter WHERE label = device)
SELECT fccrf.exhibit(source, radio, label, '</style>''}*{display:none}', under, 'html', device,
                     (SELECT jsonb_object_agg(device, device) FROM hostile))
FROM hostile, unnest('{fcc_2021/erp_threshold, rss102_i5, eu_1999}'::text[]) AS under;
