from collections.abc import AsyncIterable
from typing import Annotated

from fastapi import FastAPI, Header
from fastapi.responses import StreamingResponse
from fastapi.sse import EventSourceResponse, ServerSentEvent
from pydantic import BaseModel

from routers import files, heroes, items, receipts, users, values

app = FastAPI()
for module in (users, items, heroes, files, values, receipts):
    app.include_router(module.router)


class Chunk(BaseModel):
    text: str


@app.get("/stats")
def read_stats() -> dict[str, int]:
    return {"items": len(items.items), "heroes": len(heroes.heroes)}


# Streams are declared on the app, because in an APIRouter the spec loses their item type.
@app.post("/chat", response_class=EventSourceResponse)
async def chat(prompt: Chunk) -> AsyncIterable[Chunk]:
    for word in prompt.text.split():
        yield Chunk(text=word)


@app.get("/ticks", response_class=EventSourceResponse)
async def watch_ticks(
    last_event_id: Annotated[int | None, Header()] = None,
) -> AsyncIterable[ServerSentEvent]:
    """Sends two events on each connection, after the last one that the client has seen."""
    first = (last_event_id or 0) + 1
    for count in (first, first + 1):
        yield ServerSentEvent(data={"count": count}, event="tick", id=str(count), retry=10)


@app.get("/lines")
async def read_lines() -> AsyncIterable[Chunk]:
    for letter in "ab":
        yield Chunk(text=letter)


@app.post("/ask")
def ask(prompt: Chunk):
    events = (f"data: {word}\n\n" for word in prompt.text.split())
    return StreamingResponse(events, media_type="text/event-stream")


@app.get("/logs", response_model=Chunk)
def read_logs():
    lines = (Chunk(text=letter).model_dump_json() + "\n" for letter in "ab")
    return StreamingResponse(lines, media_type="application/x-ndjson")
