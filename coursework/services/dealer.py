"""Chooses the numbers of one part's variants, so that nobody meets the same ones twice."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from functools import cached_property
from random import Random
from typing import Any

from calculators.engine.errors import JointsError
from calculators.engine.text import Text
from calculators.engine.text import message as _
from coursework.marking.papers import Paper
from coursework.marking.problem import Problem
from coursework.marking.quiz import Quiz
from coursework.models import Part, Student
from coursework.models.issued import Issued
from coursework.services.examples import answers_of, examples_to_avoid
from coursework.services.issuing import stored_naming
from coursework.services.numbers_met import Flaws, Numbers, NumbersMet, Seat
from coursework.tasks.examples import Answers
from coursework.tasks.generator import NoVariant, variant_to_issue
from coursework.tasks.naming import ANOTHER_ROW, AS_BEFORE, DRAWN, Naming, label_of, origin_of
from coursework.tasks.variant_tables import NUMBER, picks_for, readings_of
from coursework.tasks.vetting import is_solvable

_LARGEST_NUMBER = 32767
# A very short quiz may well come out in the order that it had.
_SHUFFLES = 10


class Dealer:
    """`seats` are those that it may be asked to deal to."""

    def __init__(self, part: Part, seats: Sequence[Seat]) -> None:
        self.part, self._seats, self._is_exam = part, seats, part.assignment.is_exam
        self._groups: dict[int | None, list[Issued | Paper]] = defaultdict(list)
        # A search that finds nothing takes seconds, so it is not made twice for one group.
        self._exhausted: dict[tuple[int | None, str], NoVariant] = {}

    def note(self, seat: Seat, held: Issued | Paper) -> None:
        """Each variant of the part, whether it was there before or has just been dealt."""
        self._groups[seat.group].append(held)
        if self._is_watched and not isinstance(held, Quiz):
            self._met.add(self._met.numbers(held), seat)

    def flaws(self, seat: Seat, held: Issued | Paper) -> Flaws:
        if self._is_answered_by_an_example(held):
            return Flaws(met_before=True)
        if not self._is_watched or isinstance(held, Quiz):
            return Flaws()
        return self._met.flaws(self._met.numbers(held), seat)

    @cached_property
    def _examples(self) -> list[Answers]:
        return examples_to_avoid(self.part)

    def _is_answered_by_an_example(self, held: Issued | Paper) -> bool:
        if isinstance(held, Quiz) or not self._examples:
            return False
        answers, tolerance = answers_of(held), self.part.rules.tolerance
        return any(answers.share_in(example, tolerance) == 1 for example in self._examples)

    def deal(self, seat: Seat) -> tuple[int, Paper]:
        """The variant's number and its paper. It is a repeat only if nothing else is left."""
        part = self.part
        if part.is_quiz:
            return seat.number, Quiz.shuffled(part.questions, part.question_count, Random())
        if part.same_numbers and (same := self.same_again(seat)):
            return same
        if own := self.row_due(seat):
            return own
        row = self._best_row(seat) if part.exercise.rows else None
        flaws = self.flaws(seat, row[1]) if row else None
        if row and flaws is not None and not (any(flaws) if self._is_exam else flaws.is_repeat):
            return row
        with suppress(NoVariant):
            return self._generated(seat, "fresh", lambda flaws: not any(flaws))
        if row and flaws is not None and not flaws.is_repeat:
            return row
        with suppress(NoVariant):
            return self._generated(seat, "no repeat", lambda flaws: not flaws.is_repeat)
        return row or self._generated(seat, "any", lambda _flaws: True)

    def row_due(self, seat: Seat) -> tuple[int, Problem] | None:
        """A homework gives the row of the number or cipher, to all who have not had it."""
        if self.part.is_quiz or not self.part.exercise.rows or (self._is_exam and self._is_watched):
            return None
        row = own_row(self.part, seat)
        return None if row is None or self.flaws(seat, row[1]).met_before else row

    def naming(self, seat: Seat, number: int, paper: Paper) -> dict[str, Any]:
        """For `Issued.naming`, of what it has dealt."""
        return (
            stored_naming(self._naming(seat, number, paper)) if isinstance(paper, Problem) else {}
        )

    def _naming(self, seat: Seat, number: int, problem: Problem) -> Naming:
        exercise = self.part.exercise
        is_as_before = self.part.same_numbers and (
            self._met.latest.get(seat.student) == (number, problem.givens)
        )
        if not exercise.rows:
            return Naming(str(number), AS_BEFORE if is_as_before else DRAWN)
        tables = exercise.printed_tables
        if number == exercise.number_for(seat) and _is_row(own_row(self.part, seat), problem):
            picks = picks_for(tables, seat)
            origin = origin_of(picks, seat, seat.called, exercise.calculator.inputs)
            return Naming(label_of(picks), origin, is_own=True)
        row = exercise.numbered_table.get(number)
        if row and _is_row((number, row), problem):
            label = label_of(exercise.listed_picks[number])
            return Naming(label, AS_BEFORE if is_as_before else ANOTHER_ROW)
        # Among letters and ciphers, a number past the table would mean nothing.
        is_numbered = readings_of(tables) == [NUMBER] and not tables[0].has_letters
        label = str(number) if is_numbered else f"{seat.number}*"
        return Naming(label, AS_BEFORE if is_as_before else DRAWN)

    @property
    def _is_watched(self) -> bool:
        return not self.part.is_quiz and not self.part.same_numbers

    @cached_property
    def _met(self) -> NumbersMet:
        part = self.part
        met = NumbersMet(part, self._seats)
        if self._is_exam and part.exercise.rows and not part.table:
            # The homework may be set later, and will take these rows of the built-in table.
            students = Student.objects.filter(group__course=part.assignment.course_id)
            seats = (*self._seats, *map(Seat.of, students.select_related("user")))
            numbers = {part.exercise.number_for(seat) for seat in seats}
            rows = part.exercise.numbered_table
            met.keep_for_homework(rows[number] for number in numbers if number in rows)
        return met

    @cached_property
    def _rows(self) -> list[tuple[int, Problem, Numbers]]:
        table = self.part.exercise.numbered_table
        return [(number, row, self._met.numbers(row)) for number, row in table.items()]

    def _best_row(self, seat: Seat) -> tuple[int, Problem]:
        own = self.part.exercise.number_for(seat)
        # Of several tables read by a cipher, only some combinations are listed.
        place = next((place for place, row in enumerate(self._rows) if row[0] == own), 0)
        # Upwards and round, so that the seat's own row, which a homework would give, comes last.
        rows = reversed(self._rows[place:] + self._rows[:place])
        number, row, _numbers = min(rows, key=lambda row: self._met.flaws(row[2], seat))
        return number, row

    def _generated(
        self, seat: Seat, search: str, will_do: Callable[[Flaws], bool]
    ) -> tuple[int, Problem]:
        if refusal := self._exhausted.get((seat.group, search)):
            raise refusal
        exercise, number, turned_down = self.part.exercise, seat.number, False

        def suits(problem: Problem) -> bool:
            nonlocal turned_down
            verdict = will_do(self.flaws(seat, problem))
            turned_down |= not verdict
            return verdict

        if exercise.rows:
            # Past the table, or it would be checked against the key of the row with its number.
            number = min(max(exercise.numbered_table) + number, _LARGEST_NUMBER)
            exercise = exercise.beyond_the_table(seat.number)
        group = _problems(self._groups[seat.group])
        try:
            tolerance = self.part.rules.tolerance
            return number, variant_to_issue(exercise, Random(), tolerance, group, suits)
        except NoVariant as error:
            for hopeless in [search] if turned_down else ["fresh", "no repeat", "any"]:
                self._exhausted[seat.group, hopeless] = error
            raise

    def same_again(self, seat: Seat) -> tuple[int, Problem] | None:
        if self.part.table or seat.student not in self._met.latest:
            return None
        number, givens = self._met.latest[seat.student]
        with suppress(JointsError):
            if is_solvable(problem := self.part.exercise.pose(givens)):
                return number, problem
        return None


class Redealer(Dealer):
    """For one student's next attempt. `had` are their papers so far."""

    def __init__(self, part: Part, seat: Seat, had: Sequence[Issued]) -> None:
        super().__init__(part, [seat])
        self._seat, self._had = seat, had

    @property
    def _is_watched(self) -> bool:
        # `same_numbers` speaks of the first attempt only.
        return not self.part.is_quiz

    def deal_again(self) -> tuple[int, Paper] | None:
        """None if they have met all that there is."""
        seat = self._seat
        if self.part.is_quiz:
            return seat.number, self._other_quiz()
        # Noted last, since a new variant has to stand apart from the latest ones.
        for deal in self._had:
            self.note(seat, deal)
            self._met.add_own(self._met.numbers(deal), seat)
        row = self._best_row(seat) if self.part.exercise.rows else None
        flaws = self.flaws(seat, row[1]) if row else Flaws(met_before=True)
        if not any(flaws):
            return row
        can_draw = not row or bool(self.part.exercise.task.drawn)
        if can_draw:
            with suppress(NoVariant):
                return self._generated(seat, "fresh", lambda flaws: not any(flaws))
        if not flaws.is_repeat:
            return row
        if can_draw:
            # The group has used up what is fair, so a classmate's numbers will do.
            self._groups[seat.group] = list(self._had)
            self._exhausted.clear()
            with suppress(NoVariant):
                return self._generated(seat, "no repeat", lambda flaws: not flaws.is_repeat)
        return None

    def _other_quiz(self) -> Quiz:
        """The questions that they have met least, and their options, in a new order."""
        chance, questions = Random(), self.part.questions
        met = Counter(name for deal in self._had for name in deal.issued["asked"])
        rarest = sorted(chance.sample(questions, len(questions)), key=lambda q: met[q["name"]])
        chosen, last = rarest[: self.part.question_count or None], self._had[-1].issued
        quizzes = [Quiz.shuffled(chosen, 0, chance) for _try in range(_SHUFFLES)]
        return next((quiz for quiz in quizzes if quiz.to_json() != last), quizzes[0])


def own_row(part: Part, seat: Seat) -> tuple[int, Problem] | None:
    """None if the rows that they read in several tables have no solution together."""
    exercise = part.exercise
    if len(readings_of(exercise.printed_tables)) == 1:
        return exercise.row_of(seat)
    with suppress(JointsError):
        number, row = exercise.row_of(seat)
        if row is exercise.numbered_table.get(number) or is_solvable(row):
            return number, row
    return None


def _is_row(row: tuple[int, Problem] | None, problem: Problem) -> bool:
    return row is not None and row[1].givens == problem.givens


def too_few_numbers(part: Part) -> Text:
    return _(
        "“{task}” has too few variants: a student would meet the same numbers again, or two groups "
        "would share an exam variant. Give it wider ranges or a longer table, or tick “Give the "
        "same numbers as before” on its page.",
        task=part.title,
    )


def _problems(held: Iterable[Issued | Paper]) -> list[Problem]:
    papers = (each.paper if isinstance(each, Issued) else each for each in held)
    return [paper for paper in papers if isinstance(paper, Problem) and not paper.is_outdated]
