"""Declaring a route once: its GET, its POST and its description."""

import re
from collections.abc import Callable, Sequence
from typing import Any
from urllib.parse import quote

from anyio import CapacityLimiter, to_thread
from fastapi import FastAPI, HTTPException, Request, Response
from fastapi.responses import RedirectResponse
from pydantic import BaseModel

from partwise.catalog.store import Catalog
from partwise.inputs import field_specs
from partwise.service import limits, openapi
from partwise.service.reading import Given, read_given
from partwise.service.replies import json_reply, looking_up

Handler = Callable[[Given], dict[str, Any] | Response]


def _build(model: type[BaseModel]) -> None:
    """Now, and not in several threads at once."""
    model.model_rebuild()
    for spec in field_specs(model).values():
        if isinstance(spec.type, type) and issubclass(spec.type, BaseModel):
            _build(spec.type)


class Routes:
    """An app's routes over one catalogue."""

    def __init__(self, app: FastAPI, catalog: Catalog) -> None:
        self.app, self.catalog = app, catalog
        self.answers: dict[type[BaseModel], None] = {}
        self._running, self._taken = CapacityLimiter(limits.RUNNING), 0

    async def _in_turn(self, reply: Callable[[Given], Response], given: Given) -> Response:
        """Answer in a thread, so that a long calculation does not hold up the short ones."""
        if self._taken >= limits.RUNNING + limits.WAITING:
            busy = {"ok": False, "error": "the service is busy; try again", "field": None}
            return json_reply(busy, 503, {"Retry-After": "1"})
        self._taken += 1
        try:
            return await to_thread.run_sync(reply, given, limiter=self._running)
        finally:
            self._taken -= 1

    def add(
        self,
        path: str,
        handler: Handler,
        summary: str,
        requests: Sequence[type[BaseModel]],
        answer: type[BaseModel] | str,
        methods: Sequence[str] = ("GET", "POST"),
    ) -> None:
        """Serve `handler`, which reads the fields of `requests` and gives an `answer`."""

        def reply(given: Given) -> Response:
            found = handler(given)
            return found if isinstance(found, Response) else json_reply(found)

        async def endpoint(request: Request) -> Response:
            return await self._in_turn(reply, await read_given(request))

        for model in requests:
            _build(model)
        if not isinstance(answer, str):
            self.answers[answer] = None
        words = re.findall("[a-z]+", path)[1:]
        for method in methods:
            self.app.add_api_route(
                path,
                endpoint,
                methods=[method],
                summary=summary,
                tags=[words[0]],
                operation_id="_".join([method.lower(), *words]),
                response_class=Response,
                openapi_extra=openapi.describe(method, requests, answer),
            )

    def otherwise(self, prefix: str, field: str, spelt: Callable[[str], str]) -> None:
        """Redirect another spelling of a name under `prefix`, and answer an unknown one."""

        async def endpoint(request: Request) -> Response:
            given, slash, rest = request.path_params["rest"].partition("/")
            with looking_up(field):
                name = spelt(given)
            if name == given:
                raise HTTPException(405 if request.method == "POST" and not rest else 404)
            path = f"{request.scope.get('root_path', '')}{prefix}/{name}{slash}{quote(rest)}"
            query = quote(request.scope["query_string"], safe="%&=+")
            return RedirectResponse(f"{path}?{query}" if query else path, 308)

        self.app.add_api_route(
            prefix + "/{rest:path}", endpoint, methods=["GET", "POST"], include_in_schema=False
        )
