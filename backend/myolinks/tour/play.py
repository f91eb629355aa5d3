"""One visit to the tour: it holds the player's place, and moves it on swing by swing."""

from collections.abc import Collection
from dataclasses import dataclass, replace

from myolinks.golf.hole import CourseId
from myolinks.golf.strokes import Swing
from myolinks.tour import careers, events, grades, matches, programme, trophies
from myolinks.tour.cast import CompanyChoice, Role
from myolinks.tour.events import Bag, Swung
from myolinks.tour.guest import Guest
from myolinks.tour.results import ChallengeId, EventResult, Trophy
from myolinks.tour.state import Career, Efforts, Event, Tour


@dataclass(frozen=True)
class Visit:
    """What a session on the tour starts from. It is stored with it, so fields keep their names."""

    tour: Tour | None = None  # None before the first shot ever
    today: int = 0  # the date, as an ordinal
    days_before: int = 0  # on which the patient played any game
    company: CompanyChoice = "rival"
    chosen: CourseId | ChallengeId | None = None


@dataclass(frozen=True)
class Allowed:
    """What the prescription allows."""

    challenges: Collection[ChallengeId]
    putting: bool

    def has(self, event: Event) -> bool:
        return event.challenge is None or event.challenge in self.challenges


@dataclass(frozen=True)
class TourTurn:
    """What one swing did to the tour."""

    swung: Swung
    short_cut: bool
    finished: EventResult | None
    trophies: tuple[Trophy, ...]  # the new ones
    after: Tour


class TourPlay:
    def __init__(self, visit: Visit, days_a_week: int, bag: Bag, allowed: Allowed) -> None:
        self.guest: Guest | None = None
        self._visit = visit
        self._company = visit.company
        career = visit.tour.career if visit.tour else Career()
        self.career = careers.on_arrival(career, visit.today, days_a_week)
        self.event = self._first_event(visit.tour.event if visit.tour else None, bag, allowed)
        self.keep_company(visit.company)

    @property
    def efforts(self) -> Efforts:
        return grades.joined(self.career.efforts, self.event.efforts)

    def keep_company(self, company: CompanyChoice) -> None:
        """Play in this company from now on. A match under way goes on if it is of that kind."""
        self._company, event = company, self.event
        if not event.challenge and not matches.is_of_kind(event.match, company):
            match = matches.match_for(self.career, event.course, company, for_cup=event.for_cup)
            self.event = replace(event, match=match)

    def count_beat(self, *, is_kept: bool) -> None:
        self.event = replace(self.event, streak=self.event.streak + 1 if is_kept else 1)

    def invite(self, role: Role | None) -> None:
        if role != (self.guest and self.guest.role):
            self.guest = Guest(role, self.event, self.career.usual_over_par) if role else None

    def swing(self, swing: Swing, efforts: Efforts, bag: Bag, allowed: Allowed) -> TourTurn:
        """Play a swing, and remember the efforts behind it. `bag` has the clubs that come next."""
        n_trophies, visit, before = len(self.career.trophies), self._visit, self.event.round
        career = careers.with_day_played(self.career, visit.today, visit.days_before)
        event = replace(self.event, efforts=grades.joined(self.event.efforts, efforts))
        swung = events.swing_in(career, event, swing, bag, putting=allowed.putting)
        event, finished = swung.after, None
        if before and swung.stroke and not event.challenge:
            feats = trophies.for_stroke(
                before, swung.stroke, event.trails[-1], short_cut=bool(swing.gold)
            )
            career = trophies.award(career, feats)
        self.career, self.event = career, event
        if swung.is_last:
            finished = self._finish(bag, allowed)
        elif self.guest:
            self.guest.follow(event)
        won = self.career.trophies[n_trophies:]
        return TourTurn(swung, bool(swing.gold), finished, won, Tour(self.career, self.event))

    def _finish(self, bag: Bag, allowed: Allowed) -> EventResult:
        event = self.event
        match = self.guest.result(event) if self.guest else None
        if match is None and event.match and event.round:
            match = matches.result_of(event.match, event.round.card)
        result = events.result_of(self.career, event, match)
        self.career = careers.with_result(self.career, event, result, bag.clubs)
        self.event = self._next_event(None, bag, allowed)
        self.keep_company(self._company)
        if self.guest:
            self.guest.join(self.event, self.career.usual_over_par)
        return result

    def _first_event(self, left: Event | None, bag: Bag, allowed: Allowed) -> Event:
        """Go on with what was left, unless it was not begun or the player has chosen otherwise."""
        chosen = self._visit.chosen
        if chosen not in programme.choices(self.career, allowed.challenges):
            chosen = None
        if left and left.is_begun:
            if chosen in (None, left.name) and allowed.has(left):
                return events.made_ready(self.career, left, bag)
            career = careers.with_shots_of(self.career, left, bag.clubs)
            waiting = replace(left, shots=0, efforts={})
            self.career = replace(career, set_aside=(*career.set_aside, waiting))
        return self._next_event(chosen, bag, allowed)

    def _next_event(
        self, chosen: CourseId | ChallengeId | None, bag: Bag, allowed: Allowed
    ) -> Event:
        """Take up the last event that was set aside, or else begin one."""
        waiting = [each for each in self.career.set_aside if allowed.has(each)]
        due = [each for each in waiting if chosen in (None, each.name)]
        if due:
            waiting.remove(due[-1])
            self.career = replace(self.career, set_aside=tuple(waiting))
            return events.made_ready(self.career, due[-1], bag)
        name = chosen or programme.next_up(self.career, allowed.challenges)
        return events.begin(self.career, name, bag, self._company)
