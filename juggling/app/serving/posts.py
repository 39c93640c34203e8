"""What all the routes that a stage posts to have in common."""

from collections.abc import Awaitable, Callable
from http import HTTPStatus

from anyio import CapacityLimiter, to_thread
from starlette.requests import ClientDisconnect, Request
from starlette.responses import PlainTextResponse, Response
from starlette.routing import Route

from juggling.app.jobs import clicks
from juggling.app.jobs.pool import BusyError
from juggling.app.serving import hostings
from juggling.lessons.playing.data import LessonRequest
from juggling.lessons.playing.protocol import LessonReply
from juggling.stage.protocol import UnreadableError
from juggling.support.errors import JugglingError

JSON = "application/json"
MOST_REQUEST_BYTES = 2 * 2**20  # a player sends under half of this, even with the longest walks

# A request that waits for a worker holds its thread. These threads are apart from those with which
# Streamlit serves its files, so a slow request cannot delay a page.
_threads = CapacityLimiter(200)


def post_route(path: str, answer: Callable[[Request, bytes], Awaitable[Response]]) -> Route:
    async def respond(request: Request) -> Response:
        # A browser lets another site post JSON only if the server agrees, and this one does not.
        if request.headers.get("content-type") != JSON:
            return PlainTextResponse("The request must be JSON.", HTTPStatus.UNSUPPORTED_MEDIA_TYPE)
        try:
            return await answer(request, await request.body())
        except (UnreadableError, ClientDisconnect) as error:
            return PlainTextResponse(str(error), HTTPStatus.BAD_REQUEST)
        except BusyError as error:  # the player sends it again
            return PlainTextResponse(str(error), HTTPStatus.SERVICE_UNAVAILABLE)
        except JugglingError as error:
            return PlainTextResponse(str(error), HTTPStatus.INTERNAL_SERVER_ERROR)

    return Route(path, respond, methods=["POST"], max_body_size=MOST_REQUEST_BYTES)


async def answered(request: LessonRequest) -> LessonReply:
    host = hostings.host(request.site)
    return await to_thread.run_sync(clicks.answer, request, host, limiter=_threads)
