-- The table of devices.sql as a sheet, for the command. A row without a source gets no power.
-- A row without a device would go on with the one above, so it comes first.
COPY (SELECT device AS "Device", rules AS "Rules", radio AS "Radio", label AS "Mode",
             concat_ws('-', (source).freq_mhz, nullif((source).freq_hi_mhz, (source).freq_mhz))
                 AS "Frequency (MHz)",
             coalesce((source).power_dbm::text, 'soon') AS "Power (dBm)",
             (source).tolerance_db AS "Tolerance (dB)", (source).gain_dbi AS "Gain (dBi)",
             (source).distance_cm AS "Distance (cm)", (source).duty_pct AS "Duty cycle (%)",
             (source).loss_db AS "Cable loss (dB)", (source).reflection AS "Reflection",
             (source).limb AS "Limb", nullif((source).measured_sar_w_kg, 0) AS "Measured SAR (W/kg)"
      FROM transmitter ORDER BY device NULLS FIRST)
TO STDOUT (FORMAT csv, HEADER);
