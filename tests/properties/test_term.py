"""A term of random events. After each, nothing is lost or changed, and the log is whole."""

import json
from datetime import timedelta
from random import Random
from unittest import mock

import pytest
from django.utils import timezone

from coursework.exchange.roster import read_roster
from coursework.grading.gradebook import cell_of
from coursework.grading.records import load_records, record_of
from coursework.models import Assignment, MarkChange, Student, Submission, Variant
from coursework.services import assignments, courses, drafts, marks, rosters, students, totals
from coursework.services.submissions import hand_in
from joints_site.accounts.services import register
from tests.support import TIMES, sample


class Term:
    def __init__(self, lab, seed):
        self.chance, self.lab, self.now = Random(seed), lab, timezone.now()
        self.groups = [lab.group, courses.create_group(course=lab.course, name="Б")]
        self.issued, self.sent, self.typed, self.comments, self.people = {}, {}, {}, {}, 0

    def clock(self):
        return self.now

    def any(self, rows):
        return self.chance.choice(list(rows.order_by("pk")) or [None])

    def soon(self):
        return self.now + timedelta(hours=self.chance.randint(-30, 90))

    def name(self):
        self.people += 1
        return "Нов" + "абвгдежзик"[self.people % 10] * (1 + self.people // 10)

    def some_groups(self):
        return self.chance.sample(self.groups, self.chance.randint(0, 2))

    # Those that return nothing must change no mark at all.

    def on_import(self):
        entries, group = read_roster(f"{self.name()} Олег").entries, self.chance.choice(self.groups)
        rosters.import_roster(course=self.lab.course, entries=entries, group=group.name)

    def on_join(self):
        name = self.chance.choice([self.name(), self.any(Student.objects).user.last_name])
        login = f"user{self.people}"
        user = register(last_name=name, first_name="Олег", email="", login=login, password=None)
        students.join(user=user, group=self.chance.choice(self.groups))

    def on_move(self):
        students.move(student=self.any(Student.objects), group=self.chance.choice(self.groups))

    def on_issue(self):
        if Assignment.objects.count() < 4:
            task = self.chance.choice(["bolt-lab", "pin-design", "questions:pins"])
            deadline, group = self.now + timedelta(hours=40), self.chance.choice(self.groups)
            assignments.issue(group=group, task=task, deadline=deadline)

    def on_draft(self):
        if variant := self.any(Variant.objects):
            typed = {self.chance.choice(variant.paper.answer_names): str(self.chance.random())}
            drafts.save_edits(variant=variant, edits=drafts.edits_of(typed, self.now, "ru"))
            self.typed.setdefault(variant.pk, {}).update(typed)

    def on_comment(self):
        if variant := self.any(Variant.objects):
            self.comments[variant.pk] = self.name()
            marks.review(variant=variant, comment=self.comments[variant.pk], through=0)

    def on_hand_in(self):
        if variant := self.any(Variant.objects):
            right = {**getattr(variant.paper, "default_choices", {}), **variant.key}
            typed = {n: str(right[n]) for n in variant.paper.answer_names}
            typed[self.chance.choice(variant.paper.asked)] = self.chance.choice(["", "1", "?"])
            _record, sent = hand_in(variant=variant, typed=typed, language="ru")
            self.sent[sent.pk], self.typed[variant.pk] = typed, dict(typed)
        return "logged"

    def on_manual_mark(self):
        if variant := self.any(Variant.objects):
            who = {"variant": variant, "author": self.lab.teacher, "reason": "So"}
            if record_of(variant).task_of(variant.pk).is_manual:
                marks.lift_manual_mark(**who)
            else:
                steps = {variant.paper.asked[0]: 75}
                marks.mark_by_hand(sent=self.any(variant.submissions), steps=steps, **who)
        return "logged"

    def on_time(self):
        self.now += timedelta(hours=self.chance.randint(1, 30))
        return "by the clock"

    def on_settings(self):
        assignment = self.any(Assignment.objects)
        settings = {
            "deadline": self.soon(),
            "late_until": self.now + timedelta(hours=100),
            "attempts": self.chance.choice([None, 1, 2]),
            "carried_percent": self.chance.choice([50, 100]),
            "last_counts": self.chance.random() < 0.5,
        }
        some = dict(self.chance.sample(list(settings.items()), 2))
        groups = self.chance.choice([None, self.some_groups()])
        new = marks.NewSettings(assignment, some, groups=groups)
        return self.previewed(new.apply)

    def on_extension(self):
        variant = self.any(Variant.objects)
        return variant and self.previewed(
            marks.extend,
            assignment=variant.part.assignment,
            student=variant.student,
            deadline=self.chance.choice([None, self.soon()]),
            extra_attempts=self.chance.randint(0, 1),
            is_excused=self.chance.random() < 0.3,
        )

    def on_release(self):
        assignment, released = self.any(Assignment.objects), self.chance.random() < 0.4
        return self.previewed(assignments.set_released, assignment=assignment, released=released)

    def on_withdrawal(self):
        student, withdrawn = self.any(Student.objects), self.chance.random() < 0.3
        return self.previewed(students.set_withdrawn, student=student, withdrawn=withdrawn)

    def previewed(self, act, **what):
        """The preview saves nothing, and says exactly what then happens."""
        before = self.marks()
        with pytest.raises(totals.Unseen) as preview:
            act(author=self.lab.teacher, consent=lambda _changes: False, **what)
        assert self.marks() == before
        shown = {(c.assignment.pk, c.student.pk): (c.old, c.new) for c in preview.value.changes}
        act(author=self.lab.teacher, **what)
        after = self.marks()
        pairs = {place: (before.get(place), after.get(place)) for place in before | after}
        assert {place: pair for place, pair in pairs.items() if pair[0] != pair[1]} == shown
        return "logged"

    def marks(self):
        records = load_records(Assignment.objects.all(), scores_only=True)
        cells = {(r.assignment.pk, r.student.pk): cell_of(r).mark for r in records}
        return {place: mark for place, mark in cells.items() if mark is not None}

    def check(self):
        rows = Variant.objects.values_list(
            "pk", "part", "student", "issued", "key", "draft", "comment"
        )
        for pk, part, student, issued, key, draft, comment in rows:
            paper = json.dumps([issued, key], sort_keys=True)
            assert self.issued.setdefault((part, student), paper) == paper
            assert self.typed.get(pk, {}).items() <= draft.items()
            assert comment == self.comments.get(pk, "")
        assert {*self.typed, *self.comments} <= {row[0] for row in rows}
        assert dict(Submission.objects.values_list("pk", "typed")) == self.sent
        logged = {}
        for line in MarkChange.objects.filter(step="").order_by("pk"):
            assert line.old == logged.get((line.assignment_id, line.student_id))
            assert line.cause != "earlier"
            logged[line.assignment_id, line.student_id] = line.new
        assert {place: mark for place, mark in logged.items() if mark is not None} == self.marks()


@pytest.mark.parametrize("seed", range(sample(2, full=25 * TIMES)))
def test_a_term(lab, seed):
    term = Term(lab, seed)
    events = [getattr(term, name) for name in dir(term) if name.startswith("on_")]
    events += [term.on_hand_in, term.on_move, term.on_settings]
    with mock.patch.object(timezone, "now", term.clock):
        for _step in range(sample(40, full=80)):
            event, before = term.chance.choice(events), term.marks()
            term.now += timedelta(seconds=1)
            outcome = event()
            assert outcome or term.marks() == before, event.__name__
            if outcome == "by the clock":
                totals.catch_up(lab.course)
            term.check()
