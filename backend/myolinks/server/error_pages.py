"""Answers each refused request with one sentence: on a page, or as JSON under /api/."""

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from starlette.exceptions import HTTPException

from myolinks.errors import MyolinksError
from myolinks.pages import render
from myolinks.store.database import StoreError

_NO_PAGE = "There is no page at this address."
_STOCK_PHRASES = {"Not Found": _NO_PAGE, "Method Not Allowed": _NO_PAGE}


def add_error_pages(app: FastAPI) -> None:
    @app.exception_handler(MyolinksError)
    def cannot_now(request: Request, error: MyolinksError) -> Response:
        return _answer(request, 503 if isinstance(error, StoreError) else 409, str(error))

    @app.exception_handler(HTTPException)
    def refused(request: Request, error: HTTPException) -> Response:
        return _answer(request, error.status_code, _STOCK_PHRASES.get(error.detail, error.detail))

    @app.exception_handler(RequestValidationError)
    def malformed(request: Request, error: RequestValidationError) -> Response:
        problem = error.errors()[0]
        if problem["loc"][0] == "path":
            return _answer(request, 404, _NO_PAGE)
        if problem["type"] == "value_error":
            cause = problem["msg"].removeprefix("Value error, ")
            return _answer(request, 422, f"{cause[0].upper()}{cause[1:]}.")
        return _answer(request, 422, f"'{problem['loc'][-1]}' is wrong: {problem['msg']}.")


def _answer(request: Request, status_code: int, message: str) -> Response:
    if "/api/" in request.url.path:
        return JSONResponse({"detail": message}, status_code)
    user = getattr(request.state, "user", None)
    return render("error.html", status_code, message=message, user=user)
