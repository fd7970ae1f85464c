"""Sets an own problem as a task, and tells when its text has been changed since."""

from calculators.authoring import TextError
from calculators.engine.errors import JointsError
from calculators.engine.text import message as _
from coursework.exchange.own_problems import samples
from coursework.marking.questions import Kind
from coursework.models import OwnProblem, Part, ProblemRevision
from coursework.models.resolver import written_of
from coursework.services.problems import revision_of, slug_of
from coursework.tasks.asking import askable
from coursework.tasks.question_bank import OWN, Stored
from coursework.tasks.variant_tables import fit

_SAMPLES = 5


class Unsound(JointsError):
    """The problem's text has an error."""


def sound_revision(problem: OwnProblem) -> ProblemRevision:
    """For pages other than the editor, where the error has to name its problem and line."""
    try:
        return revision_of(problem)
    except TextError as error:
        refusal = _("“{title}” has an error in line {line}. {cause}")
        raise Unsound(
            refusal.fill(title=problem.heading, line=error.line, cause=error.message)
        ) from None


def is_behind(part: Part) -> bool:
    if part.revision is None or (problem := part.revision.problem).is_deleted:
        return False
    return slug_of(problem, problem.pictures.all()) != part.revision.slug


def askable_steps(revision: ProblemRevision) -> list[str]:
    written = written_of(revision.slug)
    solved = [problem.solve().steps for _number, problem in samples(written, _SAMPLES)]
    if not solved:
        return list(written.compiled.task.asked)
    return [name for name in solved[0] if all(name in steps for steps in solved)]


def pin(part: Part, revision: ProblemRevision) -> None:
    """Unsaved. The ticked steps and the digits stay, as far as the new text has them."""
    # In a published assignment, a latecomer is asked what the others were.
    ticked = part.asked if part.assignment.is_draft else part.exercise.task.asked
    part.revision, part.asked = revision, [n for n in askable_steps(revision) if n in ticked]
    if not fit(part.digits, written_of(revision.slug).tables):
        part.digits, part.column_digits = [], {}
    vars(part).pop("exercise", None)
    if part.exercise.is_turned:
        part.asked = [name for name in askable(part.exercise) if name in ticked]
        vars(part).pop("exercise", None)


def question_prefix(revision: ProblemRevision) -> str:
    return f"{revision.problem.task}-q"


def open_questions(revision: ProblemRevision) -> list[Stored]:
    return [
        {
            "name": f"{question_prefix(revision)}{number}",
            "kind": Kind.FREE.value,
            "topic": OWN,
            "text": {OWN: {"question": question}},
        }
        for number, question in enumerate(written_of(revision.slug).compiled.questions, start=1)
    ]
