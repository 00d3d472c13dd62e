"""The OpenAPI description, made from the request models as they read their input."""

from collections.abc import Iterable
from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import models_json_schema

from partwise.inputs import FieldSpec, specs_in_order
from partwise.service import answers, limits

Schema = dict[str, Any]

DESCRIPTION = f"""\
Selects standard machine components by load case. It is read-only and holds no state.

A quantity is a bare number in the unit that its field states, or text with a unit: `"5 kN"`,
`"1124lbf"`, `"7,5kW"`, `"1.5in"`. A field goes by its flag's name (`load`; `load-a` or `load_a`) or
by its full name (`load_n`). GET takes the fields in the address and POST as a JSON object. In an
address, repeat a key for a list, and write `duty.2.load` for a field of a list's second item.

"Nothing fits" and a failed check are answers: status 200 with `ok` false.

Limits: a body of {limits.BODY_BYTES} bytes, a query of {limits.QUERY_BYTES} bytes, `top` up to
{limits.TOP}, `page_size` up to {limits.PAGE_SIZE}, and {limits.PINS} pins.
"""
_ERRORS = {
    "400": "The body is not a JSON object",
    "404": "No such part, family or machine",
    "413": "The body is too large",
    "414": "The query is too long",
    "422": "A field is missing, unknown or wrong",
    "503": "The catalogue cannot be read",
}
_BOUNDS = {"gt": "exclusiveMinimum", "ge": "minimum", "lt": "exclusiveMaximum", "le": "maximum"}
_REF = "#/components/schemas/{model}"


def is_model(kind: Any) -> bool:
    """Whether a field's items have fields of their own."""
    return isinstance(kind, type) and issubclass(kind, BaseModel)


def describe(
    method: str, requests: Iterable[type[BaseModel]], answer: type[BaseModel] | str
) -> Schema:
    """An operation's input and responses. `answer` is a model, or a file's media type."""
    fields = [(model, spec) for model in requests for spec in specs_in_order(model)]
    if isinstance(answer, str):
        found: Schema = {"description": "The file", "content": {answer: {}}}
    else:
        found = {"description": answer.__doc__, "content": _json(_reference(answer))}
    errors = {status: {"$ref": f"#/components/responses/{status}"} for status in _ERRORS}
    operation: Schema = {"responses": {"200": found, **errors}}
    if method == "POST":
        return {**operation, "requestBody": {"required": True, "content": _json(_object(fields))}}
    parameters = [
        {"name": spec.key, "in": "query", "required": spec.required, "schema": _field(model, spec)}
        for model, spec in fields
    ]
    return {**operation, "parameters": parameters}


def components(models: Iterable[type[BaseModel]]) -> Schema:
    """What the operations refer to."""
    wanted: list[type[BaseModel]] = [answers.Error, *models]
    _, top = models_json_schema([(each, "serialization") for each in wanted], ref_template=_REF)
    content = _json(_reference(answers.Error))
    responses = {code: {"description": text, "content": content} for code, text in _ERRORS.items()}
    return {"schemas": top["$defs"], "responses": responses}


def _reference(model: type[BaseModel]) -> Schema:
    return {"$ref": _REF.format(model=model.__name__)}


def _json(schema: Schema) -> Schema:
    return {"application/json": {"schema": schema}}


def _object(fields: list[tuple[type[BaseModel], FieldSpec]]) -> Schema:
    properties, required = {}, []
    for model, spec in fields:
        properties[spec.key] = schema = _field(model, spec)
        properties.setdefault(spec.name, {**schema, "description": f"The same as `{spec.key}`."})
        if spec.required:
            spellings = dict.fromkeys((spec.key, spec.name))
            required.append({"oneOf": [{"required": [each]} for each in spellings]})
    closed = {"type": "object", "properties": properties, "additionalProperties": False}
    return {**closed, "allOf": required} if required else closed


def _field(model: type[BaseModel], spec: FieldSpec) -> Schema:
    text = f"{spec.help}."
    schema: Schema = {"type": "boolean" if spec.type is bool else "string"}
    if is_model(spec.type):
        item = _object([(spec.type, each) for each in specs_in_order(spec.type)])
        schema = {"anyOf": [item, schema]}
    elif spec.type in (int, float):
        schema = {"type": ["integer" if spec.type is int else "number", "string"]}
        for rule in model.model_fields[spec.name].metadata:
            schema |= {name: getattr(rule, k) for k, name in _BOUNDS.items() if hasattr(rule, k)}
        if spec.key == "top":
            schema["maximum"] = limits.TOP
        if spec.unit:
            text += f" A number in {spec.unit}, or text with a unit."
    if spec.choices:
        schema["enum"] = [spec.type(choice) for choice in spec.choices]
    if spec.repeated:
        schema = {"type": "array", "items": schema}
    elif spec.default is not None:
        schema["default"] = spec.to_dict()["default"]
    return {**schema, "description": text}
