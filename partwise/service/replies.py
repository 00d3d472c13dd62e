"""JSON answers, and every error in the shape that the command line's `--json` gives it."""

import json
import logging
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from fastapi import Request, Response
from pydantic import ValidationError
from starlette.exceptions import HTTPException

from partwise.errors import CatalogError, InputError, UnknownNameError
from partwise.inputs import input_error
from partwise.service.limits import REPORT_POLICY

_log = logging.getLogger("uvicorn.error")


class RefusedError(InputError):
    """Bad input that has an HTTP status of its own."""

    def __init__(self, status: int, message: str, field: str) -> None:
        super().__init__(message, field)
        self.status = status


@contextmanager
def looking_up(field: str) -> Iterator[None]:
    """Blame `field` for an error that names none. A name that is not found is a 404."""
    try:
        yield
    except InputError as error:
        if error.field is not None:
            raise
        status = 404 if isinstance(error, UnknownNameError) else 422
        raise RefusedError(status, error.message, field) from None


def json_reply(data: Any, status: int = 200, headers: Mapping[str, str] | None = None) -> Response:
    """Strict JSON. It is ASCII, so that any text that came in can go out again."""
    text = json.dumps(data, allow_nan=False, separators=(",", ":"))
    return Response(text, status, headers, "application/json")


def download(content: bytes, filename: str, media_type: str) -> Response:
    """A file to save. Its name is never a user's text."""
    headers = {
        "Content-Disposition": f'attachment; filename="{filename}"',
        "Content-Security-Policy": REPORT_POLICY,
    }
    return Response(content, headers=headers, media_type=media_type)


async def error_reply(request: Request, error: Exception) -> Response:
    """The answer to any error. Only what the caller caused is told to the caller."""
    field, headers = None, None
    if isinstance(error, ValidationError):
        error = input_error(error)
    if isinstance(error, InputError):
        status = error.status if isinstance(error, RefusedError) else 422
        text, field = str(error), error.field
    elif isinstance(error, HTTPException):
        status, headers = error.status_code, error.headers
        text = f"{error.detail}; /openapi.json lists the routes"
    elif isinstance(error, CatalogError):
        _log.error("%s", error)
        status, text = 503, "the catalogue cannot be read; the server's log says why"
    else:
        status, text = 500, "Partwise has a fault here; the server's log has the details"
    return json_reply({"ok": False, "error": text, "field": field}, status, headers)
