"""Every way in which a calculation can be refused. Each says why, in any language."""

from collections.abc import Mapping

from calculators.engine.text import Text, joined


class JointsError(ValueError):
    def __init__(self, message: Text) -> None:
        super().__init__(message)
        self.message = message


class UnreadableValue(JointsError):
    """What was typed is not a value of the kind that was asked for."""


class SolveError(JointsError):
    """Readable inputs have no solution. `field` is the input or step to look at."""

    def __init__(self, message: Text, field: str = "") -> None:
        super().__init__(message)
        self.field = field


class DomainError(SolveError):
    """A formula has no value: a division by zero, a negative root, an overflow."""


class DimensionError(SolveError):
    """A formula adds or compares unlike quantities, or gives a function the wrong kind."""


class NoStandardSize(SolveError):
    """Even the largest size of the table is too small."""

    def __init__(self, message: Text, field: str = "", size: str = "") -> None:
        super().__init__(message, field)
        # The name of the step that was to pick it.
        self.size = size


class SizeNeeded(SolveError):
    """An unknown has no limit for as long as the size at `field` is picked to suit it."""


class InvalidInputs(JointsError):
    """Some inputs are missing or unreadable; `errors` has a message for each."""

    def __init__(self, errors: Mapping[str, Text]) -> None:
        super().__init__(joined("\n", *(joined(": ", *error) for error in errors.items())))
        self.errors = dict(errors)
