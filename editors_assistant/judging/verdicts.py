"""Turns a sentence's weighed proposals into repairs: one for each fault, and the fewest faults."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from ..base.document import Span
from ..base.finding import LIKELY, POSSIBLE_ERROR
from ..parsing.parse import Parse, Repair
from ..parsing.proposals import Edit, edited
from .cases import Case

if TYPE_CHECKING:
    from ..analysis.passage import Sentence

#: A runner-up is offered if it has this share of the best's chance.
_CLOSE = 0.15
#: A word is worth more to an editor than a kind of word, so it wins with this share of the chance.
_NAMED = 0.6
#: Between cures within so many nats of log-odds, the cloze model's gain counts this much more.
_WITHIN, _READING = 2.0, 0.3
#: A place is cleared if its cheapest edit grows this much dearer, and ends above this, in nats.
_RISE, _CLEAR = 3.0, 1.0


def settled(sentence: Sentence, parse: Parse, cases: Sequence[Case], least: float) -> Parse:
    """The parse with a repair for each place where some proposal is likely enough."""
    ranked = sorted(cases, key=lambda c: -c.confidence * (_NAMED if c.proposal.stands_in else 1))
    repairs, chosen = list(parse.repairs), list[Case]()
    for case in ranked:
        if case.confidence < least or any(_explains(other, case) for other in chosen):
            continue
        likeliest, case = case, _best_cure(case, ranked)
        case.log_odds += likeliest.net_odds - case.net_odds
        repair = _repair(case, [o for o in ranked if o is not case and _are_rivals(case, o)])
        clashing = [old for old in repairs if _touches(sentence, case.proposal.edit, old.span)]
        if all(old in parse.repairs and old.evidence < repair.evidence for old in clashing):
            repairs = [*(old for old in repairs if old not in clashing), repair]
            chosen.append(case)
    repairs.sort(key=lambda repair: repair.span)
    judged = replace(parse, repairs=repairs, proposals=())
    # The relaxed reading has already allowed for a clash.
    rules = {c.proposal.edit: c.proposal.rule for c in chosen if "clash" not in c.proposal.facts}
    if rules:
        mended = chosen[0].mended if len(chosen) == 1 else sentence.edited(list(rules))
        judged = judged.recovered(rules, mended.chart, len(mended.tokens))
    return judged.unrelaxed()


def _best_cure(likeliest: Case, cases: Sequence[Case]) -> Case:
    """Of the edits that come close and would each mend this fault, the one that reads best.

    The judge is fitted mostly on planted faults, so it trusts the model to know which slips are
    made. The model knows that less well of people.
    """
    if likeliest.proposal.stands_in or "clash" in likeliest.proposal.facts:
        return likeliest
    close = (case for case in cases if case.net_odds > likeliest.net_odds - _WITHIN)
    cures = (case for case in close if not case.proposal.stands_in and _explains(case, likeliest))
    return max(cures, key=lambda case: case.net_odds + _READING * case.evidence["gain in all"])


def _are_rivals(one: Case, other: Case) -> bool:
    """Whether two proposals are cures for one fault: at one place, or at two ends of a clash."""
    first, second = one.proposal, other.proposal
    clash = first.facts.get("clash")
    return first.edit.is_near(second.edit) or (
        clash is not None and clash == second.facts.get("clash")
    )


def _explains(cause: Case, other: Case) -> bool:
    """One fault can make sound words elsewhere look wrong. As in the papers, the fewest win."""
    if _are_rivals(cause, other):
        return True
    if "doubled" in other.proposal.facts:
        return False
    made, edit, prices = cause.proposal.edit, other.proposal.edit, cause.mended.prices
    growth = len(cause.mended.tokens) - len(cause.sentence.tokens)
    at = edit.at + growth * (made.place < edit.place)
    if not 0 <= at < len(cause.mended.tokens):
        return False
    price = prices.least_gap_price(at) if edit.inserts else prices.least_edit_price(at)
    return price > max(_CLEAR, other.proposal.price + _RISE)


def _touches(sentence: Sentence, edit: Edit, span: Span) -> bool:
    return span.overlaps(edit.span(sentence.tokens))


def _is_close(rival: Case, best: Case) -> bool:
    """It must mend as much."""
    if rival.evidence.get("faults afterwards") != best.evidence.get("faults afterwards"):
        return False
    return _is_either(rival, best) or rival.confidence >= _CLOSE * best.confidence


def _is_either(one: Case, other: Case) -> bool:
    """Only the author knows which of two verbs or owners was meant."""
    names = {one.proposal.name, other.proposal.name}
    return names == {"'s", "s'"} or all("rivals" in case.proposal.facts for case in (one, other))


def _repair(best: Case, rivals: Sequence[Case]) -> Repair:
    """A runner-up next door can share the span. One further off would make it too wide to read."""
    proposal, tokens, text = best.proposal, best.sentence.tokens, best.sentence.passage.text
    close = [case for case in rivals if _is_close(case, best)]
    close.sort(key=lambda case: not _is_either(case, best))
    runner_up = [c.proposal.edit for c in close if not c.proposal.stands_in][:1]
    offered = [proposal.edit, *(edit for edit in runner_up if edit.is_near(proposal.edit))]
    offered = [] if proposal.stands_in else offered
    spans = [edit.span(tokens) for edit in offered or [proposal.edit]]
    span = Span(min(each.start for each in spans), max(each.end for each in spans))
    # A fitted parse may have put words together that do not belong.
    doubtful = best.confidence < LIKELY or bool(proposal.facts.get("fitted"))
    message = POSSIBLE_ERROR * doubtful + proposal.explain()
    for edit in runner_up:
        if edit.at != proposal.edit.at and edit.word and not edit.inserts:
            message += f" Or change “{tokens[edit.at].text}” to “{edit.written(tokens, text)}”."
    return Repair(
        proposal.rule,
        span,
        message,
        list(dict.fromkeys(edited(tokens, text, [edit], span) for edit in offered)),
        [other for other in proposal.related if not span.covers(other)],
        doubtful,
        best.net_odds,
        round(best.confidence, 2),
    )
