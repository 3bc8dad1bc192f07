"""Decibels, and the comparisons that allow for a figure's trip through them."""
import math

SLACK = 1e-9


def from_db(db):
    return 10 ** (db / 10)


def to_db(ratio):
    return 10 * math.log10(ratio)


def within(value, limit):
    return value <= limit * (1 + SLACK)


def round_half_up(value, digits=0):
    scaled = value * 10 ** digits
    # Above 1e9 the slack is more than a whole unit, and must not carry past the next one.
    return min(math.floor(scaled * (1 + SLACK) + 0.5), math.ceil(scaled)) / 10 ** digits
