"""Own problems that a course's students may practise."""

from calculators.engine.inputs import Values
from calculators.engine.text import message as _
from coursework.models import (
    BlankVariant,
    Course,
    OwnProblem,
    ProblemRevision,
    SetAsideVariant,
    Variant,
)
from coursework.models.resolver import written_of
from coursework.services.own_parts import sound_revision
from coursework.tasks.generator import NoVariant, variant_to_practise


def open_for_practice(*, problem: OwnProblem, course: Course) -> None:
    """As its text is now. Students see no later edit until it is opened again."""
    revision = sound_revision(problem)
    try:
        variant_to_practise(written_of(revision.slug).exercise, 1, kept_from_practice(revision))
    except NoVariant:
        raise NoVariant(
            _(
                "“{title}” has no variants to spare for practice, which never shows an issued one "
                "or a row of a table. Give its givens ranges, or wider ones.",
                title=problem.heading,
            )
        ) from None
    problem.openings.update_or_create(course=course, defaults={"revision": revision})
    problem.courses.add(course)


def close_for_practice(*, problem: OwnProblem, course: Course) -> None:
    problem.openings.filter(course=course).delete()


def kept_from_practice(revision: ProblemRevision) -> list[Values]:
    """What any course holds or may yet be dealt from a table, by any revision. Not for showing."""
    problem = revision.problem
    in_use = problem.revisions.exclude(parts=None).values_list("slug", flat=True)
    tables = (table for slug in {revision.slug, *in_use} for table in written_of(slug).tables)
    held = [row.values for table in tables for row in table.rows]
    for model in (Variant, BlankVariant, SetAsideVariant):
        rows = model.objects.filter(part__revision__problem=problem)
        held += rows.values_list("issued__givens", flat=True)
    # A corrected constant does not make it another variant.
    drawn = written_of(revision.slug).exercise.task.drawn
    telling = ({name: row[name] for name in drawn if name in row} for row in held)
    return [row for row in telling if row or not drawn]
