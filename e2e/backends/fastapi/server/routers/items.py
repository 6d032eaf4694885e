import math
from datetime import datetime
from decimal import Decimal
from enum import Enum
from typing import Annotated, Generic, Literal, TypeVar

from fastapi import APIRouter, Body, Query
from pydantic import BaseModel, Field

from routers.users import CurrentUser
from tables import apply_patch, get_or_404

router = APIRouter(tags=["items"])
T = TypeVar("T")


class Status(str, Enum):
    draft = "draft"
    live = "live"


class ItemCreate(BaseModel):
    title: str = Field(min_length=1)
    price: Decimal = Decimal("0")
    status: Status = Status.draft
    tags: list[str] = []


class ItemUpdate(BaseModel):
    title: str | None = None
    status: Status | None = None


class ItemPublic(ItemCreate):
    id: int
    owner_id: int = 1
    created_at: datetime = Field(default_factory=datetime.now)


class ItemsPublic(BaseModel):
    data: list[ItemPublic]
    count: int


class Page(BaseModel, Generic[T]):
    items: list[T]
    total: int
    page: int
    size: int
    pages: int


class CursorPage(BaseModel, Generic[T]):
    items: list[T]
    next_cursor: str | None = None


class FilterParams(BaseModel):
    limit: int = Field(100, gt=0, le=100)
    offset: int = Field(0, ge=0)
    order_by: Literal["id", "title"] = "id"
    tags: list[str] = []


class Message(BaseModel):
    message: str


items = {id: ItemPublic(id=id, title=f"Item {id}", price=Decimal("1.10")) for id in range(1, 231)}


@router.get("/items/")
def read_items(
    skip: int = 0,
    limit: int = 100,
    q: str | None = None,
    ids: Annotated[list[int] | None, Query()] = None,
) -> ItemsPublic:
    found = [
        item
        for item in items.values()
        if (q is None or q in item.title) and (ids is None or item.id in ids)
    ]
    return ItemsPublic(data=found[skip : skip + limit], count=len(found))


@router.post("/items/", status_code=201)
def create_item(item: ItemCreate, user: CurrentUser) -> ItemPublic:
    id = max(items) + 1
    items[id] = ItemPublic(id=id, owner_id=user.id, **item.model_dump())
    return items[id]


@router.post("/items/bulk-delete", status_code=204)
def delete_items(ids: Annotated[list[int], Body(embed=True)]):
    for id in ids:
        del items[id]


@router.post("/items/bulk-publish")
def publish_items(ids: list[int]) -> list[ItemPublic]:
    return [publish_item(id) for id in ids]


@router.get("/items/{item_id}")
def read_item(item_id: int) -> ItemPublic:
    return get_or_404(items, item_id)


@router.patch("/items/{item_id}")
def update_item(item_id: int, patch: ItemUpdate) -> ItemPublic:
    return apply_patch(items, item_id, patch)


@router.delete("/items/{item_id}")
def delete_item(item_id: int) -> Message:
    del items[get_or_404(items, item_id).id]
    return Message(message="Deleted")


@router.post("/items/{item_id}/publish")
def publish_item(item_id: int) -> ItemPublic:
    return apply_patch(items, item_id, ItemUpdate(status=Status.live))


@router.get("/users/{user_id}/items")
def read_user_items(user_id: int, skip: int = 0, limit: int = 100) -> list[ItemPublic]:
    return [item for item in items.values() if item.owner_id == user_id][skip : skip + limit]


@router.get("/search")
def search_items(filters: Annotated[FilterParams, Query()]) -> list[ItemPublic]:
    found = [item for item in items.values() if set(filters.tags) <= set(item.tags)]
    found.sort(key=lambda item: getattr(item, filters.order_by))
    return found[filters.offset : filters.offset + filters.limit]


@router.get("/catalog")
def read_catalog(
    page: Annotated[int, Query(ge=1)] = 1,
    size: Annotated[int, Query(ge=1, le=100)] = 50,
) -> Page[ItemPublic]:
    found = list(items.values())[(page - 1) * size : page * size]
    pages = math.ceil(len(items) / size)
    return Page(items=found, total=len(items), page=page, size=size, pages=pages)


@router.get("/feed")
def read_feed(cursor: str | None = None, limit: int = 100) -> CursorPage[ItemPublic]:
    rest = [item for item in items.values() if item.id > int(cursor or 0)]
    next_cursor = str(rest[limit - 1].id) if len(rest) > limit else None
    return CursorPage(items=rest[:limit], next_cursor=next_cursor)


@router.get("/archive")
def read_archive(skip: int | None = None, limit: int | None = None) -> list[ItemPublic]:
    return list(items.values())[skip or 0 :][:limit]


@router.get("/drafts")
def read_drafts(skip: int = 0, limit: int = 100):
    """Has no response model, as in the first chapters of the tutorial."""
    return list(items.values())[skip : skip + limit]
