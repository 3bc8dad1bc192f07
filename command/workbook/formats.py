"""The text of a value under its number format.

Neither will do alone. A format rounds 0.1449 W to 0.1, and without it 50% is 0.5 and 20 dBm is 20.
So the text has the format's words and scale, and all the digits of the value.
"""
from __future__ import annotations

import re
from dataclasses import dataclass
from datetime import datetime, timedelta
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction
from functools import lru_cache
from typing import Optional

GENERAL = r'General|Standard|G/[^\s;"\\_]+'  # in several languages
TOKEN = re.compile(rf'"[^"]*"?|[\\_*].|\[[^\]]*\]|{GENERAL}|(?<=[0#?.,])E[+-]|.',
                   re.IGNORECASE | re.DOTALL)
CONDITION = re.compile(r"\[([<>=]+) *([-+]?[\d.]+(?:[eE][-+]?\d+)?) *\]")
BUILT_IN = {"0": [1, 3, 5, 6, 37, 38, 41, 42, 59, 61], "0.00": [2, 4, 7, 8, 39, 40, 43, 44, 60, 62],
            "0%": [9, 67], "0.00%": [10, 68], "0.00E+00": [11], "0.0E+0": [48],
            "# ??/??": [12, 13, 69, 70],
            "yyyy": [*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59), *range(71, 82)]}


@dataclass
class Section:
    """One of the parts of a format that semicolons divide."""
    before: str = ""
    digits: str = ""  # such as #,##0.0. G is General, and @ is a text
    after: str = ""
    percents: int = 0
    is_date: bool = False
    is_broken: bool = False  # words stand among the digits
    condition: Optional[tuple[str, float]] = None

    def holds_for(self, number: float) -> bool:
        signs, bound = self.condition or ("<=>", 0)
        return ("<" if number < bound else ">" if number > bound else "=") in signs


def built_in(number: int) -> str:
    return next((code for code, numbers in BUILT_IN.items() if number in numbers), "General")


def quoted(text: str) -> str:
    return "".join(f"\\{character}" for character in text)


def literal(token: str) -> str:
    if token[0] == "[":
        return token[2:-1].partition("-")[0] if token[1] == "$" else ""
    return {'"': token.strip('"'), "\\": token[1:], "_": " ", "*": ""}.get(token[0], token)


def section_of(tokens: list[str]) -> Section:
    section = Section()
    bare = "".join(token for token in tokens if token[0] not in '"\\_*[')
    has_digits = re.search(f"(?i)[0#?@]|{GENERAL}", bare)
    section.is_date = bool(re.search(r"(?i)s\.0" if has_digits else "(?i)[ymdhse]", bare))
    for token in tokens:
        is_general = re.match(f"(?i){GENERAL}", token)
        if condition := CONDITION.fullmatch(token):
            section.condition = condition[1], float(condition[2])
        elif re.fullmatch(r"(?i)\[(h+|m+|s+)\]", token):
            section.is_date = True
        elif (is_general or token in "0#?@" or token.upper() in ("E+", "E-")
              or token == "." and not section.after and re.search(r"[0#?]\.|\.[0#?]", bare)
              or token in ",/" and section.digits and not section.after):
            section.is_broken |= section.after.strip() != ""
            section.digits += "G" if is_general else token.upper()
            section.after = ""
        else:
            section.percents += token == "%"
            text = literal(token).replace("\u2212", "-")
            if section.digits:
                section.after += text
            else:
                section.before += text
    return section


@lru_cache(maxsize=None)
def sections_of(code: str) -> tuple[list[Section], Section]:
    """Those for numbers, each with its condition, and the one for text."""
    groups: list[list[str]] = [[]]
    for token in TOKEN.findall(code):
        if token == ";":
            groups.append([])
        else:
            groups[-1].append(token)
    sections = [section_of(tokens) for tokens in groups]
    for_text = sections.pop() if sections[-1].digits == "@" else Section()
    for section, signs in zip(sections[:-1], [">=" if len(sections) == 2 else ">", "<", "="]):
        section.condition = section.condition or (signs, 0)
    return sections, for_text


def rounded(size: float, digits: str) -> str:
    """As the format shows it, but that nothing groups thousands."""
    if "G" in digits or "@" in digits:
        return f"{size:.15g}"
    whole, _, places = digits.partition("E")[0].replace(",", "").partition(".")
    if "E" in digits:
        return f"{float(f'{size:.{len(places)}e}'):.15g}"
    step = Decimal(10) ** -len(places)
    exact = Decimal(f"{size:.15g}").quantize(step, ROUND_HALF_UP, Context(999))
    first, _, last = f"{exact:f}".partition(".")
    last = last.rstrip("0").ljust(places.rfind("0") + 1, "0")
    return f"{first.zfill(whole.count('0'))}.{last}".rstrip(".")


def date_text(days: float, epoch: datetime) -> str:
    """A spreadsheet turns the range 5-6 into a date. What was typed is lost."""
    date = epoch + timedelta(days if 0 <= days < 2e6 else 0)
    return f"the date {date:%Y-%m-%d}" if 1 <= days < 2e6 else f"the time {date:%H:%M}"


def number_text(number: float, code: str, epoch: datetime) -> tuple[str, Optional[str]]:
    """The text, and the same with the digits that are shown, if those are fewer.

    If the format makes the number look like another, the text says so, and no reader takes it.
    """
    plain = f"{number + 0:.15g}"
    section = next((s for s in sections_of(code)[0] if s.holds_for(number)), Section())
    before, digits, after = section.before.lstrip(), section.digits, section.after.rstrip()
    misleading = f"#its format shows another figure, but holds {plain}", None
    if section.is_date:
        return date_text(number, epoch), None
    if not digits or number == 0 and "-" in before + after:
        return misleading if re.search("[1-9]", before) else (plain, None)
    if re.search(r"/[0#?]|/$", digits) and (digits[-1] != "/" or after[:1].isdigit()):
        fraction = Fraction(number).limit_denominator(999)
        is_plain = not before + after.strip("0123456789") and (number < 1 or number % 1 == 0)
        is_exact = abs(fraction - number) <= 1e-14 * number
        return (str(fraction), None) if is_plain and is_exact else misleading

    if digits.endswith("/"):
        digits, after = digits[:-1], "/" + after
    thousands = sum(map(len, re.findall(r",+(?=\.|E|$)", digits)))
    if (section.is_broken or section.percents > 1 or number > 0 and "-" in before
            or re.search(r"\d[.,]?$", before) or re.match(r"[.,]?\d", after)
            or thousands and number and not re.search("[kMGWm]", before + after)):
        return misleading
    if number < 0:
        before, after = re.sub("[(-]", "", before) + "-", re.sub("[)-]", "", after).rstrip()

    size = abs(number) * 100 ** section.percents / 1000 ** thousands
    shown = rounded(size, digits)
    if abs(float(shown) - size) <= 1e-14 * size:  # 0.0020 is more precise than 0.002
        return before + shown + after, None

    # A single digit says too little.
    says_enough = len(shown.partition("e")[0].replace(".", "").lstrip("0")) > 1
    return f"{before}{size:.15g}{after}", before + shown + after if says_enough else None


def text_under(text: str, code: str) -> str:
    section = sections_of(code)[1]
    return section.before.lstrip() + text + section.after.rstrip() if text else ""
