slice_name: Open
description: Verdicts that do not pass, and that no evidence settles.
viz_type: big_number_total
params:
  viz_type: big_number_total
  metric: open_verdicts
  subheader: verdicts need action
  y_axis_format: ',d'
  header_font_size: 0.5
  subheader_font_size: 0.2
dataset_uuid: b1480e61-9d14-5608-b669-fabedec0a20f
uuid: 8976d602-fcf5-5b0a-a5f9-e859b275fecc
version: 1.0.0
