slice_name: Under 3 dB
description: Passing verdicts with less than 3 dB of headroom.
viz_type: big_number_total
params:
  viz_type: big_number_total
  metric: narrow
  subheader: pass, but narrowly
  y_axis_format: ',d'
  header_font_size: 0.5
  subheader_font_size: 0.2
dataset_uuid: b1480e61-9d14-5608-b669-fabedec0a20f
uuid: 7ca024fe-3f66-5a03-98e2-6238080f9e2c
version: 1.0.0
