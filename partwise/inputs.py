"""The base of every request: typed fields that read quantities as people write them.

A field's name ends in its unit (`load_n`). Its flag, form field and JSON key drop that ending
(`load`), and both spellings are accepted.
"""

import re
from collections.abc import Callable, Container, Iterable, Mapping
from dataclasses import dataclass
from functools import cache, partial
from inspect import get_annotations
from types import NoneType, UnionType
from typing import Annotated, Any, ClassVar, Literal, Self, Union, get_args, get_origin

from pydantic import (
    AliasGenerator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    ValidationError,
    WrapValidator,
    model_validator,
)
from pydantic_core import CoreSchema, core_schema, to_jsonable_python

from partwise.errors import InputError
from partwise.names import match_name
from partwise.units import format_quantity, may_be_thousands, parse_quantity, split_unit, unit_of

_EVERYDAY = {"rpm": "speed", "center": "centre", "center_tolerance": "centre_tolerance"}
_PLAIN = (float, str, int)
_VALIDATORS = (BeforeValidator, WrapValidator)
_PRINTED = re.compile(r"[+-]?\d+\.\d{3}", re.ASCII)


@dataclass(frozen=True, slots=True)
class FieldSpec:
    """What the command line, a form or an importer needs to know about a model's field."""

    name: str
    key: str
    """The name without its unit: the flag (with hyphens for underscores) and the JSON key."""
    type: Any
    """float, int, bool, str or a nested model; for a repeated field, that of one item."""
    unit: str
    help: str
    choices: tuple[str, ...]
    repeated: bool
    required: bool
    default: Any

    def to_dict(self) -> dict[str, Any]:
        """The field as JSON data, for a form."""
        kinds = {float: "number", int: "integer", bool: "boolean"}
        fields = {name: getattr(self, name) for name in self.__slots__}
        return {
            **fields,
            "type": kinds.get(self.type, "text"),
            "default": to_jsonable_python(self.default),
        }


@cache
def field_specs(model: type[BaseModel]) -> dict[str, FieldSpec]:
    """A model's fields by name, in their declared order."""
    specs = {}
    for name, info in model.model_fields.items():
        kind, repeated = info.annotation, False
        while (origin := get_origin(kind)) in (Union, UnionType, Annotated, tuple, list):
            repeated |= origin in (tuple, list)
            kind = next(arg for arg in get_args(kind) if arg is not NoneType)
        options = get_args(kind) if origin is Literal else ()
        alias = info.validation_alias
        specs[name] = FieldSpec(
            name=name,
            key=alias if isinstance(alias, str) else split_unit(name)[0],
            type=type(options[0]) if options else kind,
            unit=unit_of(name),
            help=info.description or "",
            choices=tuple(str(option) for option in options),
            repeated=repeated,
            required=info.is_required(),
            default=None if info.is_required() else info.get_default(call_default_factory=True),
        )
    return specs


@cache
def _specs_by_key(model: type[BaseModel]) -> dict[str, FieldSpec]:
    own = _own_readers(model)
    specs = {name: spec for name, spec in field_specs(model).items() if name not in own}
    return specs | {spec.key: spec for spec in specs.values()}


def _own_readers(model: type[BaseModel]) -> set[str]:
    """The fields with a validator of their own that comes before the type's."""
    fields, validators = model.model_fields, model.__pydantic_decorators__.field_validators
    named = {name for x in validators.values() if x.info.mode != "after" for name in x.info.fields}
    marked = (k for k, x in fields.items() if any(isinstance(y, _VALIDATORS) for y in x.metadata))
    return set(fields) if "*" in named else {*marked, *(named & fields.keys())}


def specs_in_order(model: type[BaseModel]) -> list[FieldSpec]:
    """A model's fields as people want them listed: its own before those that it inherits."""
    specs = field_specs(model)
    names = (name for base in model.__mro__ for name in get_annotations(base) if name in specs)
    return [specs[name] for name in dict.fromkeys(names)]


def _read(value: Any, spec: FieldSpec) -> Any:
    if not isinstance(value, _PLAIN):
        return value
    if spec.type is float or spec.type is int:
        if isinstance(value, bool):
            raise InputError("must be a number")
        number = parse_quantity(value, spec.unit, spec.name)
        return int(number) if spec.type is int and number.is_integer() else number
    if spec.choices and value not in spec.choices:
        return match_name(str(value), spec.choices, "choice")
    return value


def _read_field(spec: FieldSpec, value: Any) -> Any:
    if not spec.repeated or value is None:
        return _read(value, spec)
    return [_read(each, spec) for each in (value if isinstance(value, list | tuple) else [value])]


class Deferred:
    """Marks a nested model, as `Annotated[Model, Deferred]`, to be built only when one is given."""

    @classmethod
    def __get_pydantic_core_schema__(cls, model: type[BaseModel], _: Any) -> CoreSchema:
        validate = model.model_validate
        return core_schema.no_info_plain_validator_function(validate, metadata={"model": model})

    @classmethod
    def __get_pydantic_json_schema__(cls, schema: Any, handler: Callable[[Any], Any]) -> Any:
        model = schema["metadata"]["model"]
        model.model_rebuild()
        return handler(model.__pydantic_core_schema__)


class Inputs(BaseModel):
    """Frozen, finite and closed to unknown keys. Constructing one raises a `ValueError`."""

    model_config = ConfigDict(
        frozen=True,
        extra="forbid",
        allow_inf_nan=False,
        str_max_length=500,
        alias_generator=AliasGenerator(validation_alias=lambda name: split_unit(name)[0]),
        validate_by_name=True,
        defer_build=True,  # A process pays only for the models that it uses.
    )

    also: ClassVar[dict[str, str]] = {}
    """Other spellings of keys and flags, such as {"radial": "load"}."""

    @classmethod
    def __pydantic_init_subclass__(cls, **_: Any) -> None:
        # A field's own validator sees the text as it was given, so that field is read after it.
        for name in _own_readers(cls):
            field, spec = cls.model_fields[name], field_specs(cls)[name]
            own = [each for each in field.metadata if isinstance(each, _VALIDATORS)]
            limits = [each for each in field.metadata if not isinstance(each, _VALIDATORS)]
            field.metadata = [*limits, BeforeValidator(partial(_read_field, spec)), *own]

    # One validator for all fields: one for each would double the time to build and to run a model.
    @model_validator(mode="before")
    @classmethod
    def _read_text(cls, given: Any) -> Any:
        if not isinstance(given, Mapping):
            return given
        specs, read = _specs_by_key(cls), dict(given)
        for key, value in given.items():
            if (spec := specs.get(key)) is None:
                continue
            try:
                read[key] = _read_field(spec, value)
            except InputError as error:
                raise InputError(error.message, key) from None
        return read

    @classmethod
    def parse(cls, values: Mapping[str, Any] | None = None, /, **more: Any) -> Self:
        """Build from flags, form fields or a file's keys; raise `InputError` naming the field."""
        given = {str(k).replace("-", "_"): v for k, v in {**(values or {}), **more}.items()}
        given = {key: value for key, value in given.items() if value is not None}
        for other, key in spellings(cls).items():
            if other in given:
                if key in given:
                    raise InputError(f"is also given as {other}", key)
                given[key] = given.pop(other)
        try:
            return cls.model_validate(given | _printed_by_a_script(cls, given))
        except ValidationError as error:
            raise input_error(error) from None


@cache
def spellings(model: type[Inputs]) -> dict[str, str]:
    """The other spellings of a model's keys: its own, its bases', and those of everyday speech."""
    keys = {spec.key for spec in field_specs(model).values()}
    known = dict(_EVERYDAY)
    for base in reversed(model.__mro__):
        known |= vars(base).get("also", {})
    return {other: key for other, key in known.items() if key in keys and other not in keys}


def _printed_by_a_script(model: type[Inputs], given: Mapping[str, Any]) -> dict[str, float]:
    """Bare figures with three decimals, where one such as `1450.000` shows the point's meaning."""
    if not any(isinstance(x, str) and _PRINTED.fullmatch(x) for x in given.values()):
        return {}
    bare = {
        key: spec
        for spec in field_specs(model).values()
        for key in (spec.key, spec.name)
        if spec.unit and isinstance(given.get(key), str) and _PRINTED.fullmatch(given[key])
    }
    if all(may_be_thousands(given[key], spec.unit, spec.name) for key, spec in bare.items()):
        return {}
    # A life of 20 h is never what was meant, whoever printed it.
    return {key: float(given[key]) for key, spec in bare.items() if spec.unit != "h"}


def read_as(request: BaseModel, only: Container[str] | None = None) -> str:
    """What was given, as it was understood, so that a slip shows.

    >>> class Duty(Inputs):
    ...     load_n: float
    ...     sealed: bool = False
    >>> read_as(Duty.parse(load="2,5 kN", sealed="yes"))
    'load 2500 N, sealed'
    """
    given, told = request.model_fields_set if only is None else only, []
    for spec in specs_in_order(type(request)):
        value, name = getattr(request, spec.name), spec.key.replace("_", " ")
        if spec.name not in given or value is None or value == ():
            continue
        if isinstance(value, bool):
            told.append(name if value else f"no {name}")
        else:
            items = value if isinstance(value, tuple | list) else [value]
            told.append(f"{name} {' and '.join(_as_text(each, spec.unit) for each in items)}")
    return ", ".join(told)


def _as_text(value: Any, unit: str) -> str:
    if isinstance(value, BaseModel):
        return f"({read_as(value)})"
    return format_quantity(value, unit, 6) if isinstance(value, int | float) else str(value)


def read_pairs(texts: Iterable[str], field: str, *, once: bool = False) -> dict[str, str]:
    """Read `ROLE=NAME` or `KEY=VALUE` texts. A repeated key's last value holds, unless `once`.

    >>> read_pairs(["bearing = 6205", "key.count=2"], "pin")
    {'bearing': '6205', 'key.count': '2'}
    """
    pairs: dict[str, str] = {}
    for text in texts:
        key, _, value = (each.strip() for each in text.partition("="))
        if not (key and value):
            form = "ROLE=NAME" if field == "pin" else "KEY=VALUE"
            raise InputError(f"write {text[:60]!r} as {form}", field)
        if once and key in pairs:
            raise InputError(f"{key[:60]} is given twice", field)
        pairs[key] = value
    return pairs


def input_error(error: ValidationError) -> InputError:
    """Pydantic's first complaint, as one short line that names the field."""
    # A misspelt key also makes a required one go missing; the misspelling is the cause.
    first = min(error.errors(), key=lambda each: each["type"] != "extra_forbidden")
    path = [str(part + 1) if isinstance(part, int) else part[:60] for part in first["loc"]]
    cause = first.get("ctx", {}).get("error")
    if isinstance(cause, InputError):
        path += [cause.field] if cause.field else []
        message = cause.message
    elif first["type"] == "missing":
        others = [str(x["loc"][-1]) for x in error.errors()[1:] if x["type"] == "missing"]
        others = [name for name in dict.fromkeys(others) if name != path[-1]]
        message = f"is required; also give {', '.join(others)}" if others else "is required"
    elif first["type"] == "extra_forbidden":
        message = "is not a known key, or is given twice"
    else:
        message = str(cause or first["msg"]).replace("Input should", "must")
    return InputError(message, ".".join(path) or None)
