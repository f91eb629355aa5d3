"""HTML forms that keep what was typed, and say beside each field what is wrong with it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import Annotated, Any, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, ValidationError
from pydantic_core import ErrorDetails

_Model = TypeVar("_Model", bound=BaseModel)

_MESSAGES = {
    "missing": "Fill this in.",
    "int_parsing": "Enter a whole number.",
    "float_parsing": "Enter a number.",
    "finite_number": "Enter a number.",
    "greater_than": "Enter more than {gt:g}.",
    "greater_than_equal": "Enter {ge:g} or more.",
    "less_than_equal": "Enter {le:g} or less.",
    "string_too_short": "Use {min_length} characters or more.",
    "string_too_long": "Use {max_length} characters or fewer.",
    "date_from_datetime_parsing": "Enter a date, such as 2026-03-31.",
    "date_from_datetime_inexact": "Enter a date, such as 2026-03-31.",
    "enum": "Choose one from the list.",
    "literal_error": "Choose one from the list.",
}


def with_decimal_point(text: object) -> object:
    """Replace a decimal comma with a point."""
    return text.replace(",", ".") if isinstance(text, str) else text


def _on_one_line(text: object) -> object:
    return (
        " ".join(text.replace("\N{ZERO WIDTH SPACE}", "").split())
        if isinstance(text, str)
        else text
    )


Number = Annotated[float, BeforeValidator(with_decimal_point), Field(allow_inf_nan=False)]
Name = Annotated[str, Field(min_length=1, max_length=120), BeforeValidator(_on_one_line)]


class FormModel(BaseModel):
    """The base class of the models that a web form is validated against."""

    model_config = ConfigDict(frozen=True, str_strip_whitespace=True)


@dataclass
class WebForm:
    """The values that were typed into an HTML form, and an error message for each wrong field."""

    values: dict[str, str] = field(default_factory=dict)
    errors: dict[str, str] = field(default_factory=dict)

    def __getitem__(self, name: str) -> str:
        return self.values.get(name, "")

    @property
    def status_code(self) -> int:
        return 422 if self.errors else 200

    @property
    def filled(self) -> dict[str, str]:
        """The fields that are not blank, with their line endings made uniform."""
        # Nobody means to type a NUL character, and not every database can store one.
        typed = {
            name: each.replace("\0", "").replace("\r\n", "\n") for name, each in self.values.items()
        }
        return {name: each for name, each in typed.items() if each.strip()}

    def read(
        self, model: type[_Model], values: Mapping[str, Any] | None = None, prefix: str = ""
    ) -> _Model | None:
        """Validate the form against `model`. If it is invalid, fill in `errors` and return None."""
        try:
            return model.model_validate(self.filled if values is None else values)
        except ValidationError as error:
            for problem in error.errors():
                name = prefix + str(problem["loc"][0]) if problem["loc"] else prefix
                self.errors.setdefault(name, _in_words(problem))
            return None


def _in_words(problem: ErrorDetails) -> str:
    if isinstance(earliest := problem.get("ctx", {}).get("ge"), date | str):
        return f"Enter {earliest} or later."
    if problem["type"] in _MESSAGES:
        return _MESSAGES[problem["type"]].format_map(problem.get("ctx", {}))
    message = problem["msg"].removeprefix("Value error, ").rstrip(".")
    return f"{message[0].upper()}{message[1:]}."
