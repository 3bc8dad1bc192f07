"""OET Bulletin 65: the density on a dish's axis, and the duty of a station that pauses."""
import math

from arithmetic import from_db, within
from source import eirp_mw, power_mw, wavelength_cm

REFUSED = "22023"


def implied_efficiency(s, diameter_m, f):
    return from_db(s.gain_dbi) * (wavelength_cm(f) / (math.pi * diameter_m * 100)) ** 2


def is_possible(s, diameter_m, efficiency):
    return (diameter_m > 0 and within(implied_efficiency(s, diameter_m, s.freq_mhz), 1)
            and (efficiency is None or 0 < efficiency <= 1))


def axis(s, diameter_m, efficiency, f):
    """Each region at one frequency: its name, its ends in cm, and its density by distance."""
    diameter = diameter_m * 100
    feed = s.reflection * power_mw(s) / from_db(s.loss_db)
    eta = efficiency or implied_efficiency(s, diameter_m, f)
    eirp = s.reflection * eirp_mw(s)
    near_density = 16 * eta * feed / (math.pi * diameter ** 2)
    near, far = diameter ** 2 / (4 * wavelength_cm(f)), 0.6 * diameter ** 2 / wavelength_cm(f)
    return [
        ("surface", 0, 0, lambda cm: 4 * feed / (math.pi * (diameter / 2) ** 2)),
        ("near_field", 0, near, lambda cm: near_density),
        ("transition", near, far, lambda cm: near_density * near / cm),
        ("far_field", far, math.inf, lambda cm: eirp / (4 * math.pi * cm ** 2)),
    ]


def both_edges(s, diameter_m, efficiency):
    return [region for f in (s.freq_mhz, s.freq_hi_mhz)
            for region in axis(s, diameter_m, efficiency, f)]


def aperture_density_mw_cm2(s, diameter_m, efficiency):
    if not is_possible(s, diameter_m, efficiency):
        return REFUSED
    return max(density(s.distance_cm)
               for _, start, end, density in both_edges(s, diameter_m, efficiency)
               if start <= s.distance_cm < end or s.distance_cm == end == 0)


def aperture_regions(s, diameter_m, efficiency):
    if not is_possible(s, diameter_m, efficiency):
        return REFUSED

    # No formula rises with distance, so each is greatest where it enters the region.
    def greatest(low, high):
        return max(density(max(start, low))
                   for _, start, end, density in both_edges(s, diameter_m, efficiency)
                   if max(start, low) < min(end, high) or end == high == 0)

    return [[name, start, end, greatest(start, end)]
            for name, start, end, _ in axis(s, diameter_m, efficiency, s.freq_mhz)]


def window_duty_pct(on, off, window):
    """Slides the window along the cycle. Its share can turn only where an end meets a switch."""
    if on < 0 or off < 0 or on + off == 0 or window <= 0:
        return REFUSED

    def on_before(minute):
        cycles, rest = divmod(minute, on + off)
        return cycles * on + min(rest, on)

    return max(100 * (on_before(start + window) - on_before(start)) / window
               for start in (0, on, -window, on - window))
