"""Turns off Streamlit's dialog for a lost connection.

It would cover a stage that can still be used, and it asks about the internet, which the app does
not need. Streamlit has a setting for this in the answer to one of its routes, but no option.
"""

from starlette.types import ASGIApp, Message, Receive, Scope, Send

SHOWN = b'"blockErrorDialogs":false'
BLOCKED = b'"blockErrorDialogs":true '  # as long, since the length has been sent


class WithoutErrorDialogs:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_changed(message: Message) -> None:
            if "body" in message:
                message["body"] = message["body"].replace(SHOWN, BLOCKED)
            await send(message)

        is_setting = scope.get("path", "").endswith("/_stcore/host-config")
        await self._app(scope, receive, send_changed if is_setting else send)
