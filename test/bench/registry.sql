-- Times the registry with :products products, and with a tenth as many.

CREATE TABLE public.run (fleet text, task text, ms float8);

-- The backend's CPU time where Linux tells it, so that other load on the machine does not show.
CREATE FUNCTION public.ms() RETURNS float8
RETURN coalesce(split_part(pg_read_file('/proc/self/schedstat', 0, 100, true), ' ', 1)::float8 / 1e6,
                1000 * extract(epoch FROM clock_timestamp()));

-- Each statement commits. Its %s is the number of the repetition.
CREATE PROCEDURE public.measure(task text, statement text, repetitions int DEFAULT 1) LANGUAGE plpgsql AS $$
DECLARE
    started float8 := public.ms();
BEGIN
    FOR n IN 1..repetitions LOOP
        EXECUTE format(statement, n);
        COMMIT;
    END LOOP;
    INSERT INTO public.run VALUES (current_schema, task, (public.ms() - started) / repetitions);
END $$;

CREATE FUNCTION public.sheet_of(devices int) RETURNS bytea
RETURN (SELECT convert_to(E'Model,Radio,Frequency (MHz),Power (dBm),Gain (dBi),Distance (cm),EIRP (dBm)\n'
                          || string_agg(format('filed %s,%s,%s,%s,2,20,%s', n, radio, mhz, 10 + n % 20, 12 + n % 20), E'\n'), 'UTF8')
        FROM generate_series(1, devices) AS n, (VALUES ('LoRa', 915), ('BLE', 2440), ('Wi-Fi', 5500)) AS r (radio, mhz));

SELECT :products AS large, :products / 10 AS small \gset
\set fleet small
\set products :small
\ir registry_fleet.sql
\set fleet large
\set products :large
\ir registry_fleet.sql

\pset title 'CPU time in ms, the median of its runs'
SELECT task, round(small.ms::numeric, 1) AS :"small", round(large.ms::numeric, 1) AS :"large",
       round((large.ms / nullif(small.ms, 0))::numeric, 2) AS growth,
       round((large.ms / min(large.ms) FILTER (WHERE task = 'a plain pass') OVER ())::numeric, 3) AS plain_passes
FROM (SELECT task, percentile_cont(0.5) WITHIN GROUP (ORDER BY ms) AS ms FROM public.run WHERE fleet = 'small' GROUP BY task) AS small
     JOIN (SELECT task, percentile_cont(0.5) WITHIN GROUP (ORDER BY ms) AS ms FROM public.run WHERE fleet = 'large' GROUP BY task) AS large
     USING (task)
ORDER BY large.ms;
